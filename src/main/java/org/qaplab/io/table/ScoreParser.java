package org.qaplab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.TextFiles;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.table.TableHints.Flag;

/** Turns the cells of one table into numbers, in the style that they show together. */
final class ScoreParser {
  static final String ON_MARKS = "give --decimal point or --decimal comma";

  private final NumberStyle style;
  private final boolean wantsAsides;

  ScoreParser(List<String> cells, char separator, TableHints hints, Account account) {
    wantsAsides = hints.says(Flag.SPREADS, TableHints.IN_CELL);
    List<String> extremes = Cells.extremes(cells.iterator());
    List<Cells.Score> scores =
        extremes.stream().map(Cells::score).flatMap(Optional::stream).toList();
    List<String> numbers = scores.stream().map(Cells.Score::number).toList();
    boolean mayGroup =
        separator != Grid.STORED && NumberStyle.pointThatMayGroup(numbers).isPresent();
    style =
        hints
            .one(Flag.DECIMAL)
            .map(NumberStyle::withDecimalMark)
            .orElse(
                mayGroup ? NumberStyle.UNCLEAR_POINT : NumberStyle.of(numbers.stream(), separator));
    if (scores.stream().anyMatch(Cells.Score::hasAside)) {
      account.remark("of a cell such as 1.2 +/- 0.1 or 1.2 (0.1), the first number counts");
    }
    if (scores.stream().anyMatch(Cells.Score::isPercent)) {
      boolean mixed =
          scores.stream().anyMatch(s -> !s.isPercent() && s.number().matches(".*[1-9].*"));
      account.remark(
          mixed
              ? "scores without a percent sign count as percentages too"
              : "scores are in percent");
    }
  }

  /** NaN for a missing score. */
  double parse(String written) {
    String cell = wantsAsides ? Cells.aside(written) : written;
    boolean hasPoints = style == NumberStyle.DECIMAL_POINT || style == NumberStyle.COMMA_GROUPS;
    double plain = hasPoints || NumberStyle.isDigits(cell) ? Cells.plain(cell) : Double.NaN;
    if (Double.isFinite(plain) || Cells.isMissing(cell)) {
      return plain;
    }
    Cells.Score score =
        Cells.score(TextFiles.requireDecoded(cell))
            .orElseThrow(
                () ->
                    Cells.noNumber(
                        cell, "; write NA for a missing score and inf for a failed run"));
    if (Cells.isInfinite(score.number())) {
      return score.number().matches("[-\u2212].*")
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    double value = style.parse(score.number(), ON_MARKS).doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInputException(cell + " is too large");
    }
    return value;
  }

  /** Summed in decimals, so that runs with equal sums tie exactly. */
  static double mean(double[] runs) {
    BigDecimal sum = BigDecimal.ZERO;
    long shortSum = 0;
    for (double run : runs) {
      long millionths = Math.round(run * 1e6);
      if (runs.length < 2 || !Double.isFinite(run)) {
        return Arrays.stream(runs).average().orElseThrow();
      } else if (Math.abs(run) >= 1e9 || millionths / 1e6 != run) {
        sum = sum.add(BigDecimal.valueOf(run));
      } else if (Math.abs(shortSum) < Long.MAX_VALUE / 2) {
        shortSum += millionths;
      } else {
        sum = sum.add(BigDecimal.valueOf(millionths, 6));
      }
    }
    sum = sum.add(BigDecimal.valueOf(shortSum, 6));
    return sum.divide(BigDecimal.valueOf(runs.length), MathContext.DECIMAL128).doubleValue();
  }
}
