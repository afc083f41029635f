module Data.Barbie.Bare (module Barbies.Bare) where

import Barbies.Bare
