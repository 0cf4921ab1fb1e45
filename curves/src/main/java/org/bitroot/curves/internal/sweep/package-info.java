/**
 * From x-monotone pieces that know where they meet, to vertices, edges and faces. Uses filter and
 * lifting.
 */
@NullMarked
package org.bitroot.curves.internal.sweep;

import org.jspecify.annotations.NullMarked;
