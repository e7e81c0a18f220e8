/** The change in cost of one swap of a QAP, worked out when it is asked for. */
@NullMarked
package org.qaplab.problem.trial;

import org.jspecify.annotations.NullMarked;
