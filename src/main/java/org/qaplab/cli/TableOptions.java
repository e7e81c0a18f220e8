package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.analysis.KnownInstances;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.ScoreReader;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.io.table.TableHints;
import org.qaplab.io.table.TableHints.Flag;
import org.qaplab.io.table.TableHints.Hint;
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
      description =
          "The column that names the instances, by heading or number; repeat it to join several.")
  private List<String> instanceColumns = new ArrayList<>();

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
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Only the rows with this value, such as metric=accuracy; repeatable.")
  private List<String> where = new ArrayList<>();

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

  private enum Direction {
    ROWS,
    COLUMNS
  }

  /** The arguments are those of the whole command, which a refusal repeats. */
  ScoreTable read(Path file, List<String> arguments, Context context) {
    String command =
        arguments.stream().map(Formats::shellWord).collect(Collectors.joining(" ", "qaplab ", ""));
    return ScoreReader.read(file, hints(), command).told(context::note);
  }

  private TableHints hints() {
    List<Hint> given =
        Stream.of(
                hint(Flag.SEPARATOR, separator == null ? null : separatorNamed(separator)),
                hint(Flag.DECIMAL, decimal),
                hint(Flag.HEADER_LINE, headerLine),
                hint(
                    Flag.ALGORITHMS_IN,
                    algorithmsIn == null
                        ? null
                        : Spelling.choice("direction", algorithmsIn, Direction.class)),
                Flag.INSTANCE_COLUMN.of(instanceColumns),
                Flag.ALGORITHM_COLUMN.of(algorithmColumns),
                hint(Flag.SCORE, score),
                Flag.WHERE.of(where),
                Flag.KEEP.of(keep),
                Flag.LEAVE_OUT.of(leaveOut),
                hint(Flag.AVERAGE_REPEATS, averageRepeats ? "" : null))
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new TableHints(given, KnownInstances::has, ardp ? KnownInstances::bestKnown : null);
  }

  private static List<Hint> hint(Flag flag, @Nullable Object value) {
    return value == null ? List.of() : List.of(new Hint(flag, value.toString()));
  }

  /** A character as it is, or one of the two that are hard to type by its name. */
  private static String separatorNamed(String name) {
    String character = name.equals("tab") ? "\t" : name.equals("space") ? " " : name;
    if (character.length() != 1) {
      throw new BadInputException("--separator takes one character, tab or space");
    }
    return character;
  }
}
