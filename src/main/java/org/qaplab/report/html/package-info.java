/** The one-page report. */
@NullMarked
package org.qaplab.report.html;

import org.jspecify.annotations.NullMarked;
