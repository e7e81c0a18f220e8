package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.report.table.TextTable;

/** Studies as text for the terminal. */
public final class StudyTables {
  private StudyTables() {}

  public static String timeShare(List<TimeShare.Row> rows) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "instance", "way", "seconds", "evaluation", "range", "sampling", "selection", "theta"));
    for (TimeShare.Row row : rows) {
      table.add(
          List.of(
              row.instance(),
              Spelling.fold(row.way().name()),
              Formats.fixed(row.seconds(), 2),
              Formats.fixed(row.evaluation(), 1),
              Formats.fixed(row.evaluationMin(), 1) + "-" + Formats.fixed(row.evaluationMax(), 1),
              Formats.fixed(row.sampling(), 1),
              Formats.fixed(row.selection(), 1),
              Formats.fixed(row.theta(), 1)));
    }
    return "Share of a run in percent\n" + TextTable.of(table);
  }
}
