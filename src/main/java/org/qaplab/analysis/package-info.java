/** ARDP, ranks, and wins told from noise. Pure functions. */
@NullMarked
package org.qaplab.analysis;

import org.jspecify.annotations.NullMarked;
