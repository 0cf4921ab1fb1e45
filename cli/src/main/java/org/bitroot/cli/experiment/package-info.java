/**
 * Experiments that compare the published algorithms. Uses the libraries' public API and picture.
 */
@NullMarked
package org.bitroot.cli.experiment;

import org.jspecify.annotations.NullMarked;
