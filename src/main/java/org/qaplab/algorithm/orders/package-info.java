/**
 * The yardsticks of the flow shop, linear ordering and the TSP. They use only what a plug-in may.
 */
@NullMarked
package org.qaplab.algorithm.orders;

import org.jspecify.annotations.NullMarked;
