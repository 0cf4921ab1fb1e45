/** Short programs that use only the public API. The tests run each of them. */
@NullMarked
package org.bitroot.examples;

import org.jspecify.annotations.NullMarked;
