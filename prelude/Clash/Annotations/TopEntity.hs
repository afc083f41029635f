-- | The annotation that makes a function a top entity and names its ports.
module Clash.Annotations.TopEntity (TopEntity (..), PortName (..), defSyn) where

import Data.Data (Data)
import GHC.Generics (Generic)
import Language.Haskell.TH.Syntax (Lift, Name)
import Prelude

data TopEntity
  = Synthesize { t_name :: String, t_inputs :: [PortName], t_output :: PortName }
  | TestBench Name
  deriving (Eq, Show, Generic, Data, Lift)

data PortName = PortName String | PortProduct String [PortName]
  deriving (Eq, Show, Generic, Data, Lift)

-- | Names the entity and leaves its ports to the compiler.
defSyn :: String -> TopEntity
defSyn name = Synthesize name [] (PortName "")
