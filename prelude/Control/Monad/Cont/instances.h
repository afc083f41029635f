#ifdef STATE
instance MonadCont m => MonadCont (STATE.StateT s m) where
  callCC = STATE.liftCallCC' callCC
#endif

instance (Monoid w, MonadCont m) => MonadCont (WRITER.WriterT w m) where
  callCC = WRITER.liftCallCC callCC

instance (Monoid w, MonadCont m) => MonadCont (RWS.RWST r w s m) where
  callCC = RWS.liftCallCC' callCC
