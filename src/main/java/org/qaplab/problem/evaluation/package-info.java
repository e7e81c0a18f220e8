/**
 * Exact costs by the full sum and by deltas, and bounds on them. The vector code is in src/vector.
 */
@NullMarked
package org.qaplab.problem.evaluation;

import org.jspecify.annotations.NullMarked;
