package org.qaplab.model.ulam;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;

/** A Metropolis-Hastings chain on Young diagrams with a fixed first row and stationary law t². */
final class ShapeChain {
  private final short[] rows;
  private int height = 1;

  ShapeChain(int n, int d) {
    rows = new short[d + 2];
    rows[0] = (short) (n - d);
    int width = Math.min(n - d, (int) Math.ceil(Math.sqrt(d)));
    for (int left = d; left > 0; left -= width) {
      rows[height++] = (short) Math.min(width, left);
    }
  }

  short[] shape() {
    return Arrays.copyOf(rows, height);
  }

  /** Each step proposes to move the last cell of one row to the end of another. */
  void advance(int steps, UniformRandomProvider random) {
    for (int step = 0; step < steps; step++) {
      int sources = height - 1;
      int from = 1 + Draws.below(sources, random);
      if (rows[from] == rows[from + 1]) {
        continue;
      }
      height -= --rows[from] == 0 ? 1 : 0;
      int to = 1 + Draws.below(height, random);
      int newSources = to == height ? height : height - 1;
      double ratio = growth(to) / growth(from);
      boolean accepted = random.nextDouble() < ratio * ratio * sources / newSources;
      height += rows[accepted ? to : from]++ == 0 ? 1 : 0;
    }
  }

  /** Proportional to t after a cell is added to the row; 0 where none fits. Frobenius' formula. */
  private double growth(int row) {
    int shifted = rows[row] + height - row;
    double factor = 1.0 / (shifted + 1);
    for (int other = 0; other <= height; other++) {
      if (other != row) {
        int gap = shifted - (rows[other] + height - other);
        factor *= (gap + 1.0) / gap;
      }
    }
    return factor;
  }
}
