/** What all built-in algorithms have in common. */
@NullMarked
package org.qaplab.algorithm.builtin;

import org.jspecify.annotations.NullMarked;
