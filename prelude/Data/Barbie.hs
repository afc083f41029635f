-- | The name that "Barbies" had before barbies 2.
module Data.Barbie (module Barbies) where

import Barbies
