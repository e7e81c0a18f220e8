/** One instance solved on several cores. */
@NullMarked
package org.qaplab.algorithm.parallel;

import org.jspecify.annotations.NullMarked;
