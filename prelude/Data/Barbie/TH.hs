module Data.Barbie.TH (module Barbies.TH) where

import Barbies.TH
