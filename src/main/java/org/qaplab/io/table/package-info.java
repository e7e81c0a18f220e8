/** Tables as people save them: sheets, their numbers, and scores by instance and algorithm. */
@NullMarked
package org.qaplab.io.table;

import org.jspecify.annotations.NullMarked;
