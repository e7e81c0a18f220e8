/** The travelling salesman problem. */
@NullMarked
package org.qaplab.problem.tsp;

import org.jspecify.annotations.NullMarked;
