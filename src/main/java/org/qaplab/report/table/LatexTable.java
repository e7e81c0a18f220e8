package org.qaplab.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qaplab.analysis.Results;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;

/**
 * A table of scores in the paper's layout, for a page of LaTeX's article class. A small table is a
 * plain tabular. A larger one is set in 8 pt with turned headers, in as many parts as it takes.
 * Neither needs a package.
 */
public final class LatexTable {
  private static final String COMMENT =
      """
      % %s; the best of each row in bold, and what is within its noise underlined.
      % Where the runs of a row's cells differ, each has its number as a subscript.
      """;
  private static final LatexText DAGGER = new LatexText("$^\\dagger$", 0.5, 1);
  private static final LatexText DAGGER_NOTE =
      DAGGER.then(LatexText.of(" Against the best cost in this experiment."));

  // Widths are in em and heights in lines. Heights leave room for a caption.
  private static final double PLAIN_WIDTH = 33;
  private static final double PLAIN_GAP = 1.2;
  private static final int PLAIN_LINES = 33;
  // 345 by 500 pt, with an em of 8.5 pt and lines of 9.5 pt.
  private static final double COMPACT_WIDTH = 40.5;
  private static final double COMPACT_GAP = 0.71;
  private static final double COMPACT_LINE = 1.12;
  private static final int COMPACT_LINES = 52;
  private static final int MOST_KEY_LINES = 20;
  private static final double LABEL_WIDTH = 14;

  /** The indices from one number up to, but without, another. */
  private record Span(int from, int to) {
    IntStream indices() {
      return IntStream.range(from, to);
    }

    int sum(IntUnaryOperator value) {
      return indices().map(value).sum();
    }

    double max(IntToDoubleFunction value) {
      return indices().mapToDouble(value).max().orElse(0);
    }
  }

  private final IntPredicate hasDagger;
  private final boolean showsRuns;
  private final Span allRows;
  private final Span allColumns;
  private final List<LatexText> headers;
  private final List<LatexText> names;
  private final List<LatexText> runs;
  private final LatexText[][] cells;

  /** The runs of a row are a number or a range, and empty if they are unknown. */
  private LatexTable(
      ScoreTable table,
      BiFunction<Integer, Integer, String> text,
      IntFunction<String> runsOfRow,
      IntBinaryOperator runsOfCell,
      IntPredicate hasDagger) {
    this.hasDagger = hasDagger;
    allRows = new Span(0, table.instances().size());
    allColumns = new Span(0, table.algorithms().size());
    headers =
        table.algorithms().stream().map(name -> LatexText.wrapped(name, LABEL_WIDTH)).toList();
    names =
        allRows
            .indices()
            .mapToObj(
                row ->
                    LatexText.wrapped(table.instances().get(row), LABEL_WIDTH)
                        .then(hasDagger.test(row) ? DAGGER : LatexText.EMPTY))
            .toList();
    showsRuns = allRows.indices().anyMatch(row -> !runsOfRow.apply(row).isEmpty());
    runs =
        allRows
            .indices()
            .mapToObj(runsOfRow)
            .map(range -> new LatexText(range.replace("-", "--"), range.length() / 2.0, 1))
            .toList();
    cells = new LatexText[allRows.to()][allColumns.to()];
    for (int row = 0; row < allRows.to(); row++) {
      List<RowMark> marks = RowMark.of(table, row);
      boolean runsDiffer = runsOfRow.apply(row).contains("-");
      for (int column = 0; column < allColumns.to(); column++) {
        int count = runsOfCell.applyAsInt(row, column);
        LatexText value = LatexText.number(text.apply(row, column));
        value =
            switch (marks.get(column)) {
              case BEST -> value.bold();
              case NEAR -> value.underlined();
              case NONE -> value;
            };
        cells[row][column] = runsDiffer && count > 0 ? value.withSubscript(count) : value;
      }
    }
  }

  public static String of(Results results) {
    return new LatexTable(
            results.ardp(),
            // Not from the table of scores, which is rounded already.
            (row, column) -> Formats.fixed(results.cell(row, column).ardp(), 3),
            results::runsOf,
            (row, column) -> results.cell(row, column).runs(),
            row -> results.instances().get(row).reference() == null)
        .source("ARDP in percent");
  }

  /** A user's own table, in which lower is better, with the signs that the user gave it. */
  public static String of(ScoreTable table, ScoreStyle style) {
    IntBinaryOperator runs = (row, column) -> table.noise(row, column).runs();
    IntFunction<String> range =
        row -> {
          var known =
              IntStream.range(0, table.algorithms().size())
                  .map(column -> runs.applyAsInt(row, column))
                  .filter(count -> count > 0)
                  .summaryStatistics();
          String least = known.getMin() < known.getMax() ? known.getMin() + "-" : "";
          return known.getCount() == 0 ? "" : least + known.getMax();
        };
    double sign = style == ScoreStyle.NEGATED ? -1 : 1;
    return new LatexTable(
            table,
            (row, column) -> scoreText(sign * table.score(row, column)),
            range,
            runs,
            row -> false)
        .source("Scores");
  }

  /** Six significant digits, but every digit of a large cost, and an exponent at the extremes. */
  private static String scoreText(double score) {
    if (Math.abs(score) >= 1e5 && Math.abs(score) < 1e15) {
      return Formats.plain(BigDecimal.valueOf(score).setScale(1, RoundingMode.HALF_UP));
    }
    boolean isOrdinary =
        !Double.isFinite(score) || score == 0 || Math.abs(Math.log10(Math.abs(score))) < 6;
    return isOrdinary ? Numbers.significant(score) : Numbers.p(score);
  }

  private String source(String contents) {
    String body = fitsPlain() ? plain() : compact();
    return COMMENT.replace("%s", contents)
        + definitionIfUsed("\\qaplabpart{", "latex-compact.tex", body)
        + definitionIfUsed("\\qaplabpage\n", "latex-pages.tex", body)
        + definitionIfUsed("\\qaplabchar{", "latex-characters.tex", body)
        + body;
  }

  private boolean fitsPlain() {
    double columns =
        allColumns
            .indices()
            .mapToDouble(
                column -> Math.max(headers.get(column).width(), cellWidth(column)) + PLAIN_GAP)
            .sum();
    double lines =
        allColumns.max(column -> headers.get(column).lines()) + allRows.sum(this::linesOfRow);
    return frameWidth(PLAIN_GAP) + columns <= PLAIN_WIDTH && lines <= PLAIN_LINES;
  }

  private String plain() {
    return tabular(allRows, allColumns, column -> headers.get(column).source()) + "\n";
  }

  private String compact() {
    StringBuilder tex = new StringBuilder();
    int linesOnPage = 0;
    for (Span columns : evenSpans(allColumns.to(), this::fitsAcross)) {
      for (Span rows : evenSpans(allRows.to(), some -> linesOf(some, columns) <= COMPACT_LINES)) {
        int lines = linesOf(rows, columns);
        if (linesOnPage > 0 && linesOnPage + lines > COMPACT_LINES) {
          tex.append("\\qaplabpage\n");
          linesOnPage = 0;
        } else if (linesOnPage > 0) {
          tex.append("\\par\\medskip\n");
        }
        linesOnPage += lines;
        tex.append(part(rows, columns));
      }
    }
    return tex.toString();
  }

  private String part(Span rows, Span columns) {
    String key =
        columns
            .indices()
            .mapToObj(column -> "(" + (column + 1) + ") & " + headers.get(column).source())
            .collect(Collectors.joining(" \\\\ "));
    IntFunction<String> turned =
        column -> "\\qaplabhead{" + (column + 1) + "}{" + headers.get(column).source() + "}";
    return "\\qaplabpart{%\n" + tabular(rows, columns, turned) + "}{" + key + "}\n";
  }

  private String tabular(Span rows, Span columns, IntFunction<String> header) {
    int count = columns.to() - columns.from();
    StringBuilder tex =
        new StringBuilder("\\begin{tabular}{l" + "r".repeat(showsRuns ? count + 1 : count) + "}\n");
    tex.append("\\hline\n").append(line("Instance", columns, header, "Runs")).append("\\hline\n");
    rows.indices()
        .mapToObj(
            row ->
                line(
                    names.get(row).source(),
                    columns,
                    column -> cells[row][column].source(),
                    runs.get(row).source()))
        .forEach(tex::append);
    tex.append("\\hline\n");
    if (rows.indices().anyMatch(hasDagger)) {
      tex.append("\\multicolumn{" + (count + 2) + "}{l}{" + DAGGER_NOTE.source() + "} \\\\\n");
    }
    return tex + "\\end{tabular}";
  }

  private String line(String first, Span columns, IntFunction<String> cell, String last) {
    return columns
        .indices()
        .mapToObj(cell)
        .collect(
            Collectors.joining(" & ", first + " & ", (showsRuns ? " & " + last : "") + " \\\\\n"));
  }

  private boolean fitsAcross(Span columns) {
    double width =
        frameWidth(COMPACT_GAP) + columns.indices().mapToDouble(this::compactWidth).sum();
    return width <= COMPACT_WIDTH && keyLines(columns) <= MOST_KEY_LINES;
  }

  /** The widest of the cells, the turned header, and the number that may stand in for it. */
  private double compactWidth(int column) {
    double turned = headers.get(column).lines() * COMPACT_LINE;
    double numbered = LatexText.of("(" + (column + 1) + ")").width();
    return Math.max(cellWidth(column), Math.max(turned, numbered)) + COMPACT_GAP;
  }

  private double cellWidth(int column) {
    return allRows.max(row -> cells[row][column].width());
  }

  /** The columns of names and of runs, which every part repeats. */
  private double frameWidth(double gap) {
    return Math.max(LatexText.of("Instance").width(), allRows.max(row -> names.get(row).width()))
        + Math.max(LatexText.of("Runs").width(), allRows.max(row -> runs.get(row).width()))
        + 2 * gap;
  }

  /** With the taller of the turned headers and the key, a note, and the gap to the next part. */
  private int linesOf(Span rows, Span columns) {
    double turned = columns.max(column -> headers.get(column).width()) / COMPACT_LINE;
    return (int) Math.ceil(Math.max(turned, keyLines(columns))) + rows.sum(this::linesOfRow) + 3;
  }

  private int keyLines(Span columns) {
    return columns.sum(column -> headers.get(column).lines());
  }

  private int linesOfRow(int row) {
    return names.get(row).lines();
  }

  /** The fewest spans of about equal length that fit. A single index always does. */
  private static List<Span> evenSpans(int count, Predicate<Span> fits) {
    List<Span> spans = longestSpans(count, fits, count);
    for (int most = (count - 1) / Math.max(1, spans.size()) + 1; most < count; most++) {
      List<Span> even = longestSpans(count, fits, most);
      if (even.size() <= spans.size()) {
        return even;
      }
    }
    return spans;
  }

  private static List<Span> longestSpans(int count, Predicate<Span> fits, int most) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= count; to++) {
      if (to == count || to - from == most || !fits.test(new Span(from, to + 1))) {
        spans.add(new Span(from, to));
        from = to;
      }
    }
    return spans;
  }

  private static String definitionIfUsed(String command, String resource, String body) {
    if (!body.contains(command)) {
      return "";
    }
    try (InputStream in = requireNonNull(LatexTable.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
