/** Times Bitroot beside its peers, in one run on one machine. Uses only the public API. */
@NullMarked
package org.bitroot.benchmarks;

import org.jspecify.annotations.NullMarked;
