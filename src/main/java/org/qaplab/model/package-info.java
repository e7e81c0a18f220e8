/** Probability models on permutations: learn and sample. Knows nothing of the QAP. */
@NullMarked
package org.qaplab.model;

import org.jspecify.annotations.NullMarked;
