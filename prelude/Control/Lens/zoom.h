#ifdef STATE
type instance Zoomed (STATE.StateT s m) c = Compose m ((,) c)

instance Monad m => Zoom (STATE.StateT s m) (STATE.StateT t m) s t where
  zoom optic action = STATE.StateT (getCompose . optic (Compose . STATE.runStateT action))
#endif

type instance Zoomed (WRITER.WriterT w m) c = Zoomed m (c, w)

instance (Monoid w, Zoom m n s t) => Zoom (WRITER.WriterT w m) (WRITER.WriterT w n) s t where
  zoom = WRITER.mapWriterT . zoom

type instance Zoomed (RWS.RWST r w s m) c = Compose m ((,) (c, w))

instance (Monoid w, Monad m) => Zoom (RWS.RWST r w s m) (RWS.RWST r w t m) s t where
  zoom optic action = RWS.RWST $ \r ->
    fmap (\ ~((c, w), t) -> (c, t, w))
      . getCompose
      . optic (Compose . fmap (\ ~(c, s, w) -> ((c, w), s)) . RWS.runRWST action r)
