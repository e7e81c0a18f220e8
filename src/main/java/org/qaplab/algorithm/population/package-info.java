/** The population and the elitist loop that the EDAs share. */
@NullMarked
package org.qaplab.algorithm.population;

import org.jspecify.annotations.NullMarked;
