/** Tsutsui's node and edge histograms. */
@NullMarked
package org.qaplab.model.histogram;

import org.jspecify.annotations.NullMarked;
