#ifdef STATE
instance MonadError e m => MonadError e (STATE.StateT s m) where
  throwError = lift . throwError
  catchError = STATE.liftCatch catchError
#endif

instance (Monoid w, MonadError e m) => MonadError e (WRITER.WriterT w m) where
  throwError = lift . throwError
  catchError = WRITER.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (RWS.RWST r w s m) where
  throwError = lift . throwError
  catchError = RWS.liftCatch catchError
