/** Tables as CSV, LaTeX and aligned text. */
@NullMarked
package org.qaplab.report.table;

import org.jspecify.annotations.NullMarked;
