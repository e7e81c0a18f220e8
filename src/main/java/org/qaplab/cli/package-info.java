/** The commands. They parse, call and print; the work is done in the other packages. */
@NullMarked
package org.qaplab.cli;

import org.jspecify.annotations.NullMarked;
