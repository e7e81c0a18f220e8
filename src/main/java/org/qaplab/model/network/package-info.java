/** Bayesian networks over positions: UMDA, MIMIC and EBNA. */
@NullMarked
package org.qaplab.model.network;

import org.jspecify.annotations.NullMarked;
