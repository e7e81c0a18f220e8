/** Models that sort items by random keys. */
@NullMarked
package org.qaplab.model.ordering;

import org.jspecify.annotations.NullMarked;
