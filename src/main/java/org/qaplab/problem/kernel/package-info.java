/** The loops that run in vector lanes. Their implementations are in src/vector. */
@NullMarked
package org.qaplab.problem.kernel;

import org.jspecify.annotations.NullMarked;
