/** What a run may spend, and what holds a search to it. Knows no problem and no algorithm. */
@NullMarked
package org.qaplab.algorithm.budget;

import org.jspecify.annotations.NullMarked;
