/** SVG pictures. Uses output. */
@NullMarked
package org.bitroot.cli.picture;

import org.jspecify.annotations.NullMarked;
