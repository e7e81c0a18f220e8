/** How the runs improved as they spent their budget. */
@NullMarked
package org.qaplab.analysis.curves;

import org.jspecify.annotations.NullMarked;
