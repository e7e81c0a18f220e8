/** The EDAs of Tables 2 and 3. */
@NullMarked
package org.qaplab.algorithm.rivals;

import org.jspecify.annotations.NullMarked;
