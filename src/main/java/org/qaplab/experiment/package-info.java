/** From a descriptor to a plan of runs, their execution, and the folder that stores them. */
@NullMarked
package org.qaplab.experiment;

import org.jspecify.annotations.NullMarked;
