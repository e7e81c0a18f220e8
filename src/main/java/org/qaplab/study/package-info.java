/** The paper's figures: measurements that are not tables of runs. */
@NullMarked
package org.qaplab.study;

import org.jspecify.annotations.NullMarked;
