/**
 * The {@code bitroot} command. {@link Main} picks a {@link Command}, {@link Runner} feeds it input
 * under the limits, and the command's {@link Report} prints itself as JSON or as a table.
 *
 * <p>It uses only the public API of the libraries. Options are declared through picocli's builders,
 * which start faster than its annotations.
 */
@NullMarked
package org.bitroot.cli;

import org.jspecify.annotations.NullMarked;
