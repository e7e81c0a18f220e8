package org.qaplab.analysis.curves;

import java.util.List;

/**
 * How one run went.
 *
 * @param improvements the deviation of each new best cost, in order
 * @param end what the run had spent when it ended
 */
public record Course(List<CurvePoint> improvements, double end) {}
