package org.qaplab.io.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.TextFiles;
import org.qaplab.io.grid.Grid;

/** Turns the cells of one table into numbers, in the style that they show together. */
final class ScoreParser {
  private final NumberStyle style;

  ScoreParser(List<String> cells, char separator, @Nullable NumberStyle given, Account account) {
    List<Cells.Score> scores = cells.stream().map(Cells::score).flatMap(Optional::stream).toList();
    style =
        given == null
            ? styleOf(scores.stream().map(Cells.Score::number).toList(), separator)
            : given;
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
    count(account, scores.stream().filter(Cells.Score::isInfinite).count(), "infinite score");
    count(account, cells.stream().filter(Cells::isMissing).count(), "missing score");
  }

  private static void count(Account account, long count, String noun) {
    if (count > 0) {
      account.remark(Formats.count(count, noun));
    }
  }

  private static NumberStyle styleOf(List<String> numbers, char separator) {
    return separator != Grid.STORED && NumberStyle.pointThatMayGroup(numbers).isPresent()
        ? NumberStyle.UNCLEAR_POINT
        : NumberStyle.of(numbers.stream(), separator);
  }

  /** NaN for a missing score. */
  double parse(String cell) {
    if (Cells.isMissing(cell)) {
      return Double.NaN;
    }
    Cells.Score score =
        Cells.score(TextFiles.requireDecoded(cell))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'%s' is not a number; write NA for a missing score and inf for a failed run"
                            .formatted(Formats.excerpt(cell))));
    if (score.isInfinite()) {
      boolean negative = score.number().startsWith("-") || score.number().startsWith("\u2212");
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value =
        style.parse(score.number(), "give --decimal point or --decimal comma").doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInputException(cell + " is too large");
    }
    return value;
  }
}
