/** Results in the formats of other tools. */
@NullMarked
package org.qaplab.report.export;

import org.jspecify.annotations.NullMarked;
