/** Bayesian optimisation of parameters. */
@NullMarked
package org.qaplab.tuning;

import org.jspecify.annotations.NullMarked;
