package org.qaplab.problem.tsp;

/** Which cells of the matrix a TSPLIB file lists. */
enum WeightFormat {
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  /** For cells taken row by row. One triangle by columns is the other by rows. */
  boolean lists(int row, int column) {
    return switch (this) {
      case FULL_MATRIX -> true;
      case UPPER_ROW, LOWER_COL -> column > row;
      case LOWER_ROW, UPPER_COL -> column < row;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
    };
  }

  int count(int n) {
    return this == FULL_MATRIX ? n * n : n * (n - 1) / 2 + (lists(0, 0) ? n : 0);
  }
}
