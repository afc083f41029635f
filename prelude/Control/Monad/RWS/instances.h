instance (Monoid w, Monad m) => MonadRWS r w s (RWS.RWST r w s m)
