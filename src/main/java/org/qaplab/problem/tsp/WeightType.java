package org.qaplab.problem.tsp;

/** TSPLIB's distances between points, each rounded as its documentation says (Reinelt 1991). */
enum WeightType {
  EUC_2D(2),
  EUC_3D(3),
  MAN_2D(2),
  MAN_3D(3),
  MAX_2D(2),
  MAX_3D(3),
  CEIL_2D(2),
  ATT(2),
  GEO(2);

  /** The published optima rest on this π, and on this radius in kilometres. */
  private static final double SHORT_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  private final int axes;

  WeightType(int axes) {
    this.axes = axes;
  }

  int axes() {
    return axes;
  }

  /** A whole number, though perhaps too large a one for a long. */
  double between(double[] from, double[] to) {
    double squares = 0;
    double sum = 0;
    double largest = 0;
    for (int axis = 0; axis < axes; axis++) {
      double gap = Math.abs(from[axis] - to[axis]);
      squares += gap * gap;
      sum += gap;
      largest = Math.max(largest, gap);
    }
    return switch (this) {
      case EUC_2D, EUC_3D -> Math.floor(Math.sqrt(squares) + 0.5);
      case MAN_2D, MAN_3D -> Math.floor(sum + 0.5);
      case MAX_2D, MAX_3D -> Math.floor(largest + 0.5);
      case CEIL_2D -> Math.ceil(Math.sqrt(squares));
      case ATT -> Math.ceil(Math.sqrt(squares / 10));
      case GEO -> onTheGlobe(from, to);
    };
  }

  private static double onTheGlobe(double[] from, double[] to) {
    double q1 = StrictMath.cos(radians(from[1]) - radians(to[1]));
    double q2 = StrictMath.cos(radians(from[0]) - radians(to[0]));
    double q3 = StrictMath.cos(radians(from[0]) + radians(to[0]));
    double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
    return Math.floor(EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** The digits after the point are minutes. */
  private static double radians(double coordinate) {
    long degrees = (long) coordinate;
    return SHORT_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
