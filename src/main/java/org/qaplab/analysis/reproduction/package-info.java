/** Whether our results agree with a published table. */
@NullMarked
package org.qaplab.analysis.reproduction;

import org.jspecify.annotations.NullMarked;
