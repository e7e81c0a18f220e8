/** What an experiment is: its algorithms, instances and planned runs. */
@NullMarked
package org.qaplab.experiment;

import org.jspecify.annotations.NullMarked;
