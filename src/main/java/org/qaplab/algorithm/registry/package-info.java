/** The list of built-in algorithms. */
@NullMarked
package org.qaplab.algorithm.registry;

import org.jspecify.annotations.NullMarked;
