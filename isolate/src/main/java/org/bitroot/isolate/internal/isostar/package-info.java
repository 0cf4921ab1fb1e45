/**
 * ISO* (Sagraloff, A General Approach to Isolating Roots of a Bitstream Polynomial), which turns
 * any exact solver into one for streams. Uses exact, real and approx.
 */
@NullMarked
package org.bitroot.isolate.internal.isostar;

import org.jspecify.annotations.NullMarked;
