/** Measurements that are not tables of runs: landscapes, time share, tuning. Rows become CSV. */
@NullMarked
package org.qaplab.study;

import org.jspecify.annotations.NullMarked;
