package io.solveq.models.tsp;

/** TSPLIB's distances between two points, with the rounding that its published optima rely on. */
enum Metric {
  EUC_2D(2),
  EUC_3D(3),
  MAN_2D(2),
  MAN_3D(3),
  MAX_2D(2),
  MAX_3D(3),
  CEIL_2D(2),
  GEO(2),
  ATT(2),
  XRAY1(3),
  XRAY2(3);

  /** The format's own value, which is not {@link Math#PI}. */
  private static final double PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  final int dimensions;

  Metric(int dimensions) {
    this.dimensions = dimensions;
  }

  /** Points have three coordinates, of which the third may be 0. */
  double between(double[] a, double[] b) {
    double x = Math.abs(a[0] - b[0]);
    double y = Math.abs(a[1] - b[1]);
    double z = Math.abs(a[2] - b[2]);
    return switch (this) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(x * x + y * y + z * z));
      case MAN_2D, MAN_3D -> nearest(x + y + z);
      case MAX_2D, MAX_3D -> nearest(Math.max(x, Math.max(y, z)));
      case CEIL_2D -> Math.ceil(Math.sqrt(x * x + y * y));
      case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
      case GEO -> overTheEarth(a, b);
      case XRAY1 -> nearest(100 * Math.max(turn(x), Math.max(y, z)));
      case XRAY2 -> nearest(100 * Math.max(turn(x) / 1.25, Math.max(y / 1.5, z / 1.15)));
    };
  }

  private static double nearest(double value) {
    return Math.floor(value + 0.5);
  }

  private static double turn(double degrees) {
    return Math.min(degrees, Math.abs(degrees - 360));
  }

  private static double overTheEarth(double[] a, double[] b) {
    double longitudes = Math.cos(radians(a[1]) - radians(b[1]));
    double difference = Math.cos(radians(a[0]) - radians(b[0]));
    double sum = Math.cos(radians(a[0]) + radians(b[0]));
    double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
    return Math.floor(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** The digits after the point are minutes. */
  private static double radians(double coordinate) {
    double degrees = (long) coordinate;
    return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
