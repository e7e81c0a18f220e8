/** The paper's EDA and its ablations. */
@NullMarked
package org.qaplab.algorithm.hamming;

import org.jspecify.annotations.NullMarked;
