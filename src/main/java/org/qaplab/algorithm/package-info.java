/**
 * The EDAs, composed from models; the registry; and the per-run object.
 *
 * <p>Public API: {@link org.qaplab.algorithm.Algorithm} with {@link org.qaplab.algorithm.Run},
 * {@link org.qaplab.algorithm.Parameter} and {@link org.qaplab.algorithm.Settings} to write an
 * algorithm; {@link org.qaplab.algorithm.Algorithms}, {@link org.qaplab.algorithm.Solver}, {@link
 * org.qaplab.algorithm.Budget} and {@link org.qaplab.algorithm.Outcome} to run one.
 */
@NullMarked
package org.qaplab.algorithm;

import org.jspecify.annotations.NullMarked;
