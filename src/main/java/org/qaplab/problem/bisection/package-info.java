/** Graph bisection. */
@NullMarked
package org.qaplab.problem.bisection;

import org.jspecify.annotations.NullMarked;
