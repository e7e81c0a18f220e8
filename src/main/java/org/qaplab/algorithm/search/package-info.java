/** The solvers that learn no model. */
@NullMarked
package org.qaplab.algorithm.search;

import org.jspecify.annotations.NullMarked;
