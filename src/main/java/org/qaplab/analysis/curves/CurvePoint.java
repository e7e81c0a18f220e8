package org.qaplab.analysis.curves;

/** What had been achieved when so many evaluations, seconds or shares of the budget were spent. */
public record CurvePoint(double spent, double value) {}
