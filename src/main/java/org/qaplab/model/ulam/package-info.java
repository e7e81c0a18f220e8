/** The Mallows model under the Ulam distance. */
@NullMarked
package org.qaplab.model.ulam;

import org.jspecify.annotations.NullMarked;
