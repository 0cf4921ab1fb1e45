/** Polynomials and their certified roots. */
module org.bitroot.isolate {
  requires transitive org.bitroot.bitstream;
  requires static transitive org.jspecify;
  requires com.google.common;

  exports org.bitroot.isolate;
  exports org.bitroot.isolate.solver;
}
