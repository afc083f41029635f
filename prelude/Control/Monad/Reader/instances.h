#ifdef STATE
instance MonadReader r m => MonadReader r (STATE.StateT s m) where
  ask = lift ask
  local = STATE.mapStateT . local
#endif

instance (Monoid w, MonadReader r m) => MonadReader r (WRITER.WriterT w m) where
  ask = lift ask
  local = WRITER.mapWriterT . local

instance (Monoid w, Monad m) => MonadReader r (RWS.RWST r w s m) where
  reader = RWS.reader
  local = RWS.local
