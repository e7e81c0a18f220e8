package org.qaplab.io;

/** The sizes past which input is refused before memory is taken. */
public final class Limits {
  public static final int SIZE = 2000;
  public static final long DATA_FILE_BYTES = 64L << 20;

  /** Holds the copy of any instance: three matrices of the largest size, at 22 bytes an entry. */
  public static final long INSTANCE_FILE_BYTES = 256L << 20;

  /** For what only qaplab writes, which the limits on its input bound already. */
  public static final long OWN_FILE_BYTES = 2000L << 20;

  /** With the next, it holds a runs.csv of the most runs, whose permutations are not kept whole. */
  public static final int TABLE_CELLS = 30_000_000;

  public static final long TABLE_CHARACTERS = 1_000_000_000;

  /** Over all sheets that are looked at, with the empty cells left of a filled one. */
  public static final long WORKBOOK_CELLS = 8_000_000;

  public static final long DESCRIPTOR_BYTES = 1L << 20;
  public static final int DESCRIPTOR_DEPTH = 20;
  public static final int DESCRIPTOR_ALIASES = 500;
  public static final int DECIMALS = 9;
  public static final long POPULATION_TIMES_SIZE = 50_000_000;
  public static final int DISTANCE_MATRIX_ROWS = 4096;
  public static final int ALGORITHMS = 500;
  public static final int RUNS = 2_000_000;
  public static final int THREADS = 4096;
  public static final int SHARDS = 100_000;
  public static final long EVALUATIONS = 1_000_000_000_000_000L;
  public static final int LABEL_LENGTH = 100;

  private Limits() {}
}
