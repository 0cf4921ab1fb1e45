/** Exact plane geometry: algebraic curves, their arrangements and regions, and Bézier paths. */
module org.bitroot.curves {
  requires transitive org.bitroot.isolate;
  requires transitive com.google.common;
  requires static transitive org.jspecify;
  requires static org.locationtech.jts;
  requires static java.desktop;

  exports org.bitroot.curves;
  exports org.bitroot.curves.paths;
}
