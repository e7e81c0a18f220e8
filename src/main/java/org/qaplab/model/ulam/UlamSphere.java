package org.qaplab.model.ulam;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Draws;

/**
 * Draws a uniform permutation at a given Ulam distance from the identity: a shape, two uniform
 * tableaux of it by the hook walk (Greene, Nijenhuis and Wilf, 1979), and the inverse of the
 * Robinson-Schensted correspondence.
 */
public final class UlamSphere {
  private final int n;
  private final @Nullable YoungShapes[] shapesAt;
  private final int[] rowLengths;
  private final int[] columnHeights;
  private final int[] rowStarts;
  private final int[] tableau;

  public UlamSphere(int n) {
    this.n = n;
    shapesAt = new YoungShapes[n];
    rowLengths = new int[n];
    columnHeights = new int[n];
    rowStarts = new int[n];
    tableau = new int[n];
  }

  public void sample(int d, int[] result, UniformRandomProvider random) {
    YoungShapes shapes = shapesAt[d];
    if (shapes == null) {
      shapes = YoungShapes.of(n, d);
      shapesAt[d] = shapes;
    }
    short[] shape = shapes.draw(random);
    startFrom(shape);
    for (int label = n - 1; label >= 0; label--) {
      int row = removeCorner(label + 1, random);
      tableau[rowStarts[row] + rowLengths[row]] = label;
    }
    // The second tableau is never stored: its corners say which cell to unbump next.
    startFrom(shape);
    for (int position = n - 1; position >= 0; position--) {
      int row = removeCorner(position + 1, random);
      int cell = rowLengths[row];
      int value = tableau[rowStarts[row] + cell];
      for (row--; row >= 0; row--) {
        int start = rowStarts[row];
        while (cell + 1 < rowLengths[row] && tableau[start + cell + 1] < value) {
          cell++;
        }
        int bumped = tableau[start + cell];
        tableau[start + cell] = value;
        value = bumped;
      }
      result[position] = value;
    }
  }

  private void startFrom(short[] shape) {
    Arrays.fill(columnHeights, 0);
    int start = 0;
    for (int row = 0; row < shape.length; row++) {
      rowLengths[row] = shape[row];
      rowStarts[row] = start;
      start += shape[row];
      Arrays.fill(columnHeights, 0, shape[row], row + 1);
    }
  }

  /** Walks from a uniform cell along hooks to a corner, removes it, and returns its row. */
  private int removeCorner(int cells, UniformRandomProvider random) {
    int row = 0;
    int column = Draws.below(cells, random);
    while (column >= rowLengths[row]) {
      column -= rowLengths[row++];
    }
    while (true) {
      int arm = rowLengths[row] - column - 1;
      int leg = columnHeights[column] - row - 1;
      // Along a last row or column the walk can end in one place only.
      if (leg == 0 || arm == 0) {
        row += leg;
        columnHeights[--rowLengths[row]]--;
        return row;
      }
      int jump = 1 + Draws.below(arm + leg, random);
      if (jump <= arm) {
        column += jump;
      } else {
        row += jump - arm;
      }
    }
  }
}
