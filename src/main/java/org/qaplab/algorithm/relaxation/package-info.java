/** Searches that relax a permutation to a doubly stochastic matrix. */
@NullMarked
package org.qaplab.algorithm.relaxation;

import org.jspecify.annotations.NullMarked;
