/** The sentences that the terminal and the page share. */
@NullMarked
package org.qaplab.report.text;

import org.jspecify.annotations.NullMarked;
