/** Users' text on its way in and out: decoding, CSV, atomic files, limits and error messages. */
@NullMarked
package org.qaplab.io;

import org.jspecify.annotations.NullMarked;
