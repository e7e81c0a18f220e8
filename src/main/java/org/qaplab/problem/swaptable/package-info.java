/** The change in cost of every swap, kept up to date for the local searches. */
@NullMarked
package org.qaplab.problem.swaptable;

import org.jspecify.annotations.NullMarked;
