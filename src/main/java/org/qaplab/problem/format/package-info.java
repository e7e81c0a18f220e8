/** Readers of instances, layouts and solutions. */
@NullMarked
package org.qaplab.problem.format;

import org.jspecify.annotations.NullMarked;
