/** The result folder. */
@NullMarked
package org.qaplab.experiment.store;

import org.jspecify.annotations.NullMarked;
