/** Balls in doubles, which settle most questions before exact arithmetic is asked. Uses algebra. */
@NullMarked
package org.bitroot.curves.internal.filter;

import org.jspecify.annotations.NullMarked;
