/** Permutations as {@code int[]} numbered from 0, their four distances, and linear assignment. */
@NullMarked
package org.qaplab.permutation;

import org.jspecify.annotations.NullMarked;
