/** Making, sharding, merging and verifying runs. */
@NullMarked
package org.qaplab.experiment.execution;

import org.jspecify.annotations.NullMarked;
