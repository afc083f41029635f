#ifdef STATE
instance Monad m => MonadState s (STATE.StateT s m) where
  state = STATE.state
#endif

instance (Monoid w, MonadState s m) => MonadState s (WRITER.WriterT w m) where
  state = lift . state

instance (Monoid w, Monad m) => MonadState s (RWS.RWST r w s m) where
  state = RWS.state
