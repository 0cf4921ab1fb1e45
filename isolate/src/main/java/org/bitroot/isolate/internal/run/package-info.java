/** What one call of a solver shares: threads, counters and progress. Uses only bitstream. */
@NullMarked
package org.bitroot.isolate.internal.run;

import org.jspecify.annotations.NullMarked;
