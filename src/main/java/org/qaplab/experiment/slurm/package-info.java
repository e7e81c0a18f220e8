/** Experiments as Slurm job arrays. */
@NullMarked
package org.qaplab.experiment.slurm;

import org.jspecify.annotations.NullMarked;
