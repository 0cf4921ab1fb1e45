/** The certified topology of plane algebraic curves. */
module org.bitroot.curves {
  requires transitive org.bitroot.isolate;
  requires transitive com.google.common;
  requires static transitive org.jspecify;
  requires static org.locationtech.jts;

  exports org.bitroot.curves;
}
