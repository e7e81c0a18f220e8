/** The algorithm that chooses among the others, and the searches that only it uses. */
@NullMarked
package org.qaplab.algorithm.auto;

import org.jspecify.annotations.NullMarked;
