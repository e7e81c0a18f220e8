/** The Mallows model under the Hamming distance. */
@NullMarked
package org.qaplab.model.hamming;

import org.jspecify.annotations.NullMarked;
