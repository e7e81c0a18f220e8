/** A QAP instance, a solution to it, and the library that finds instances by name. */
@NullMarked
package org.qaplab.problem;

import org.jspecify.annotations.NullMarked;
