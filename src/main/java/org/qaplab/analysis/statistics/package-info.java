/** Tests and posteriors that compare algorithms. */
@NullMarked
package org.qaplab.analysis.statistics;

import org.jspecify.annotations.NullMarked;
