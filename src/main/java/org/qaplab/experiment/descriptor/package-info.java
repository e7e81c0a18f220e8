/** From a YAML or JSON file to an experiment. */
@NullMarked
package org.qaplab.experiment.descriptor;

import org.jspecify.annotations.NullMarked;
