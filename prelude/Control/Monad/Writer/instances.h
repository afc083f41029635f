#ifdef STATE
instance MonadWriter w m => MonadWriter w (STATE.StateT s m) where
  writer = lift . writer
  listen = STATE.liftListen listen
  pass = STATE.liftPass pass
#endif

instance (Monoid w, Monad m) => MonadWriter w (WRITER.WriterT w m) where
  writer = WRITER.writer
  listen = WRITER.listen
  pass = WRITER.pass

instance (Monoid w, Monad m) => MonadWriter w (RWS.RWST r w s m) where
  writer = RWS.writer
  listen = RWS.listen
  pass = RWS.pass
