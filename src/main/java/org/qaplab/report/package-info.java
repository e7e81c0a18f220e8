/** Everything that is rebuilt from stored runs. */
@NullMarked
package org.qaplab.report;

import org.jspecify.annotations.NullMarked;
