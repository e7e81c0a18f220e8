/** The known instances, and where they come from. */
@NullMarked
package org.qaplab.problem.catalogue;

import org.jspecify.annotations.NullMarked;
