/** What the probability models share. Models learn and sample, and know nothing of the QAP. */
@NullMarked
package org.qaplab.model;

import org.jspecify.annotations.NullMarked;
