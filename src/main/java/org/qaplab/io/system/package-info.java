/** The machine, other processes and threads. */
@NullMarked
package org.qaplab.io.system;

import org.jspecify.annotations.NullMarked;
