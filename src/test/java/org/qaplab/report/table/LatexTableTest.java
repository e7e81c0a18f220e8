package org.qaplab.report.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.report.table.MadeUpResults.names;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tables say. LatexPagesTest has TeX set them. */
class LatexTableTest {
  @Test
  void aSmallTableIsOnePlainTabular() {
    String tex = LatexTable.of(MadeUpResults.of(List.of("x", "y"), List.of("a", "b"), true));
    assertThat(tex.replaceAll("(?m)^%.*\n", ""))
        .isEqualTo(
            """
            \\begin{tabular}{lrrr}
            \\hline
            Instance & a & b & Runs \\\\
            \\hline
            x$^\\dagger$ & \\textbf{0.000}$_{12}$ & 1.000$_{1}$ & 1--12 \\\\
            y & \\textbf{100.000}$_{12}$ & 101.000$_{1}$ & 1--12 \\\\
            \\hline
            \\multicolumn{4}{l}{$^\\dagger$ Against the best cost in this experiment.} \\\\
            \\end{tabular}
            """);
  }

  @ParameterizedTest
  @CsvSource({"1,40", "130,1", "70,31"})
  void aSplitTableHasEveryCellOnceUnderItsOwnNames(int rows, int columns) {
    String tex = LatexTable.of(MadeUpResults.of(names("i", rows), names("a", columns), false));
    Set<String> seen = new HashSet<>();
    String[] header = {};
    for (String line : tex.lines().toList()) {
      String[] cells = line.split(" & ", -1);
      header = line.startsWith("Instance") ? cells : header;
      for (int at = 1; line.matches("i[0-9].*") && at < cells.length - 1; at++) {
        int row = Integer.parseInt(cells[0].substring(1)) - 1;
        int column = Integer.parseInt(header[at].replaceAll(".*\\{a([0-9]+)}", "$1")) - 1;
        String value = (100 * row + column) + ".000";
        assertThat(cells[at])
            .isEqualTo(column == 0 && columns > 1 ? "\\textbf{" + value + "}" : value);
        assertThat(seen.add(value)).isTrue();
      }
    }
    assertThat(seen).hasSize(rows * columns);
    assertThat(tex).containsPattern("(?s)\n\\\\qaplabpart.*\n\\\\qaplabpart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          γ≤5      | $\\gamma$$\\leq$5
          n²       | n$^{2}$
          Pérez    | P\\'{e}rez
          Pe\u0301 | P\\'{e}
          Martí    | Mart\\'{\\i}
          a---b    | a-{}-{}-b
          ę        | \\qaplabchar{ę}{e}
          中       | \\qaplabchar{中}{{[}U+4E2D{]}}
          """)
  void aLabelNeedsNoPackage(String label, String source) {
    assertThat(LatexText.of(label).source()).isEqualTo(source);
  }

  @Test
  void aLongLabelIsBrokenBetweenWordsAndLosesNothing() {
    assertThat(LatexText.wrapped("one of-mallows mmmmmmm", 4.5).source())
        .isEqualTo("\\begin{tabular}[t]{@{}l@{}}one of-\\\\mallows\\\\mmmmm\\\\mm\\end{tabular}");
  }

  @Test
  void anUncontestedCellIsNotBold() {
    assertThat(LatexTable.of(MadeUpResults.of(List.of("x"), List.of("a"), false)))
        .contains("0.000")
        .doesNotContain("textbf");
  }
}
