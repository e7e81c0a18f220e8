/** JMH benchmarks. They are not part of the shipped jar. */
@NullMarked
package org.qaplab.benchmarks;

import org.jspecify.annotations.NullMarked;
