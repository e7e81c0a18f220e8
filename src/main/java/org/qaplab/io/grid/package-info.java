/** Cuts a file into rows and cells, whatever its format, and finds the table among them. */
@NullMarked
package org.qaplab.io.grid;

import org.jspecify.annotations.NullMarked;
