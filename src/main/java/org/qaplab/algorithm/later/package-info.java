/** Model-based methods that the paper does not compare with. */
@NullMarked
package org.qaplab.algorithm.later;

import org.jspecify.annotations.NullMarked;
