/** What a user asks for beside the numbers of an instance: placements, direction and a start. */
@NullMarked
package org.qaplab.problem.request;

import org.jspecify.annotations.NullMarked;
