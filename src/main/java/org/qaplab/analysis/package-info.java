/** ARDP, ranks, win probabilities and agreement with published values. Pure functions. */
@NullMarked
package org.qaplab.analysis;

import org.jspecify.annotations.NullMarked;
