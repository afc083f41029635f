import qualified Control.Monad.Trans.RWS as LazyRWS
import qualified Control.Monad.Trans.RWS.CPS as PassingRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.State as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer as LazyWriter
import qualified Control.Monad.Trans.Writer.CPS as PassingWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
