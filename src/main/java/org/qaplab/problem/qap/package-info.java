/**
 * The Quadratic Assignment Problem. Its readers are in {@code format}, its evaluators in {@code
 * evaluation}.
 */
@NullMarked
package org.qaplab.problem.qap;

import org.jspecify.annotations.NullMarked;
