/** Exact costs: the full sum, deltas and the swap table. The vector code is in src/vector. */
@NullMarked
package org.qaplab.problem.evaluation;

import org.jspecify.annotations.NullMarked;
