/** Cuts a file into rows and cells, whatever its format. What the cells mean is not known here. */
@NullMarked
package org.qaplab.io.grid;

import org.jspecify.annotations.NullMarked;
