/** GOMEA's model: permutations as random keys, and a tree of the items that belong together. */
@NullMarked
package org.qaplab.model.linkage;

import org.jspecify.annotations.NullMarked;
