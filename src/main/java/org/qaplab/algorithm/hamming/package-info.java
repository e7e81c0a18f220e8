/** The paper's EDA, its ablations, and the same loop under other distances. */
@NullMarked
package org.qaplab.algorithm.hamming;

import org.jspecify.annotations.NullMarked;
