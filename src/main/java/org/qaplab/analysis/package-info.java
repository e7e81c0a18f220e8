/** ARDP, ranks and convergence. Pure functions. */
@NullMarked
package org.qaplab.analysis;

import org.jspecify.annotations.NullMarked;
