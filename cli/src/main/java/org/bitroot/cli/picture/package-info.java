/** SVG pictures. Uses the libraries' public API. */
@NullMarked
package org.bitroot.cli.picture;

import org.jspecify.annotations.NullMarked;
