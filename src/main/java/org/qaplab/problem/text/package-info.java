/** The numbers of a text file, as every problem's reader takes them. */
@NullMarked
package org.qaplab.problem.text;

import org.jspecify.annotations.NullMarked;
