/** Annealing that keeps no table, for large and sparse instances. */
@NullMarked
package org.qaplab.algorithm.annealing;

import org.jspecify.annotations.NullMarked;
