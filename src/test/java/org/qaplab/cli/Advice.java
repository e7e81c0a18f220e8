package org.qaplab.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qaplab.io.table.ScoreTable;
import picocli.CommandLine;

/** Reads tables as {@code compare} does, and follows the commands that a refusal prints. */
final class Advice {
  private static final Pattern COMMAND = Pattern.compile("`qaplab ([^`]*)`");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\.|[^ '])+");

  private Advice() {}

  /** The arguments of each command, as a shell splits them. */
  static List<List<String>> in(String refusal) {
    return COMMAND
        .matcher(refusal)
        .results()
        .map(
            command ->
                WORD.matcher(command.group(1))
                    .results()
                    .map(word -> word.group().replaceAll("'([^']*)'|\\\\(.)", "$1$2"))
                    .toList())
        .toList();
  }

  /** The arguments are "compare", a file and options. */
  static ScoreTable read(List<String> arguments) {
    TableOptions options = new TableOptions();
    if (arguments.size() > 2) {
      new CommandLine(options).parseArgs(arguments.stream().skip(2).toArray(String[]::new));
    }
    PrintWriter notes = new PrintWriter(new StringWriter());
    return options.read(
        Path.of(arguments.get(1)), arguments, new Context(notes, notes, Map.of(), false));
  }
}
