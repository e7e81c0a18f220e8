/** Running a user's program as an algorithm, and reading what it prints. */
@NullMarked
package org.qaplab.experiment.external;

import org.jspecify.annotations.NullMarked;
