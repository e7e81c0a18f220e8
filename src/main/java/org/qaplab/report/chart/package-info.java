/** Charts as PNG and SVG. */
@NullMarked
package org.qaplab.report.chart;

import org.jspecify.annotations.NullMarked;
