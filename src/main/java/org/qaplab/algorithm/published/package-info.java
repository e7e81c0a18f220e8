/** Where the programs behind the published numbers depart from the textbook. */
@NullMarked
package org.qaplab.algorithm.published;

import org.jspecify.annotations.NullMarked;
