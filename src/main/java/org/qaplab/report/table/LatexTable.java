package org.qaplab.report.table;

import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;

/** The ARDP table in the paper's layout, as a tabular that needs no package. */
public final class LatexTable {
  private static final String COMMENT =
      """
      % ARDP in percent; the best of each row in bold.
      % Where the runs of a row's cells differ, each has its number as a subscript.
      """;

  private LatexTable() {}

  public static String of(Results results) {
    ScoreTable table = results.ardp();
    int columns = table.algorithms().size();
    StringBuilder tex = new StringBuilder(COMMENT);

    tex.append("\\begin{tabular}{l").append("r".repeat(columns + 1)).append("}\n\\hline\nInstance");
    table.algorithms().forEach(algorithm -> tex.append(" & ").append(escape(algorithm)));
    tex.append(" & Runs \\\\\n\\hline\n");
    for (int row = 0; row < table.instances().size(); row++) {
      String runs = results.runsOf(row);
      tex.append(escape(table.instances().get(row)));
      tex.append(results.instances().get(row).reference() == null ? "$^\\dagger$" : "");
      for (int column = 0; column < columns; column++) {
        Cell cell = results.cell(row, column);
        String value = Formats.fixed(cell.ardp(), 3).replace("-", "$-$");
        tex.append(" & ").append(table.isLowest(row, column) ? "\\textbf{" + value + "}" : value);
        tex.append(runs.contains("-") && cell.runs() > 0 ? "$_{" + cell.runs() + "}$" : "");
      }
      tex.append(" & ").append(runs.replace("-", "--")).append(" \\\\\n");
    }
    tex.append("\\hline\n");
    if (results.instances().stream().anyMatch(instance -> instance.reference() == null)) {
      tex.append("\\multicolumn{")
          .append(columns + 2)
          .append("}{l}{$^\\dagger$ Against the best cost in this experiment.} \\\\\n");
    }
    return tex.append("\\end{tabular}\n").toString();
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as options of the line break before.
            case '[', ']', '*' -> "{" + c + "}";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
