module client {
  requires org.bitroot.curves;
}
