/**
 * Numbers that never lie: exact {@link org.bitroot.bitstream.Dyadic} and {@link
 * org.bitroot.bitstream.Rational} values, {@link org.bitroot.bitstream.Ball} enclosures, and lazy
 * real numbers. All are immutable to their users and safe to share between threads. Long work obeys
 * the {@link org.bitroot.bitstream.Limits} in force.
 *
 * <p>Uses the JDK, and Apfloat for special functions and conversions only.
 */
@NullMarked
package org.bitroot.bitstream;

import org.jspecify.annotations.NullMarked;
