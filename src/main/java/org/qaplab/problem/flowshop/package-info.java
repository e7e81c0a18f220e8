/** The permutation flow shop, by makespan and by total flow time. */
@NullMarked
package org.qaplab.problem.flowshop;

import org.jspecify.annotations.NullMarked;
