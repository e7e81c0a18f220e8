/** The data structures behind a run's tour. They know nothing of budgets. */
@NullMarked
package org.qaplab.algorithm.tour;

import org.jspecify.annotations.NullMarked;
