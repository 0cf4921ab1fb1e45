/**
 * The published subdivision solvers, and the interface through which one's own plugs in. Any of
 * them solves bitstream input under Sagraloff's ISO*.
 */
@NullMarked
package org.bitroot.isolate.solver;

import org.jspecify.annotations.NullMarked;
