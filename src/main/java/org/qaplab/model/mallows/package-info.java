/** Mallows models under the Kendall and Cayley distances, and spheres under all four. */
@NullMarked
package org.qaplab.model.mallows;

import org.jspecify.annotations.NullMarked;
