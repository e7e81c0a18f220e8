/** The linear ordering problem. */
@NullMarked
package org.qaplab.problem.ordering;

import org.jspecify.annotations.NullMarked;
