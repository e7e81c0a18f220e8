/** CSV, LaTeX, charts, HTML and the terminal's summary. */
@NullMarked
package org.qaplab.report;

import org.jspecify.annotations.NullMarked;
