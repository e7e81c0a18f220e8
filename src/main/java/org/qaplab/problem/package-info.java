/**
 * QAP instances: reading them, the catalogue, full and delta evaluation. {@link
 * org.qaplab.problem.Instance} and {@link org.qaplab.problem.InstanceLibrary} are public API.
 */
@NullMarked
package org.qaplab.problem;

import org.jspecify.annotations.NullMarked;
