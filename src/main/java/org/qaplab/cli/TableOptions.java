package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qaplab.analysis.KnownInstances;
import org.qaplab.io.table.NumberStyle;
import org.qaplab.io.table.ScoreReader;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.io.table.TableHints;
import picocli.CommandLine.Option;

/** How a table of scores is read. Each option takes the place of a guess. */
final class TableOptions {
  @Option(
      names = "--algorithms-in",
      paramLabel = "rows|columns",
      description = "Which way round the table is.")
  private @Nullable String algorithmsIn;

  @Option(
      names = "--instance-column",
      paramLabel = "COLUMN",
      description = "The column that names the instances, by heading or number.")
  private @Nullable String instanceColumn;

  @Option(
      names = "--algorithm-column",
      paramLabel = "COLUMN",
      description = "The column that names the algorithms; repeat it to join several.")
  private List<String> algorithmColumns = new ArrayList<>();

  @Option(
      names = "--score",
      paramLabel = "HEADING",
      description = "Which of several figures to compare, such as best or seconds.")
  private @Nullable String score;

  @Option(
      names = "--keep",
      paramLabel = "NAME",
      description = "A row or column that holds scores, whatever it looks like; repeatable.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--leave-out",
      paramLabel = "NAME",
      description = "A row, column, instance or algorithm to leave out; repeatable.")
  private List<String> leaveOut = new ArrayList<>();

  @Option(
      names = "--average-repeats",
      description = "Rows of the same instance and algorithm are runs.")
  private boolean averageRepeats;

  @Option(names = "--header-line", paramLabel = "N", description = "The line of the header.")
  private @Nullable Integer headerLine;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates cells: one character, tab or space.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. The other mark then separates thousands.")
  private @Nullable String decimal;

  @Option(names = "--ardp", description = "Turn costs into percentages above the best known value.")
  private boolean ardp;

  ScoreTable read(Path file, Context context) {
    return ScoreReader.read(file, hints()).told(context::note);
  }

  private TableHints hints() {
    return new TableHints(
        separator == null ? null : TableHints.separatorNamed(separator),
        decimal == null ? null : NumberStyle.withDecimalMark(decimal),
        headerLine,
        algorithmsIn == null ? null : TableHints.Direction.named(algorithmsIn),
        instanceColumn,
        algorithmColumns,
        score,
        keep,
        leaveOut,
        averageRepeats,
        KnownInstances::has,
        ardp ? KnownInstances::bestKnown : null);
  }
}
