package org.qaplab.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.system.Executables;

/**
 * A user's executable as an algorithm.
 *
 * @param command the program and its arguments, with placeholders
 * @param timeout seconds after which the run counts as failed
 */
public record ExternalProgram(List<String> command, String directory, double timeout) {
  private static final List<String> PLACEHOLDERS =
      List.of("instance", "n", "seed", "budget", "evaluations", "seconds");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z]+)}");

  /** Refuses a program that cannot start, or a placeholder that does not exist. */
  public void check() {
    for (String word : command) {
      PLACEHOLDER
          .matcher(word)
          .results()
          .filter(found -> !PLACEHOLDERS.contains(found.group(1)))
          .forEach(
              found -> {
                throw Spelling.unknown("placeholder", found.group(1), PLACEHOLDERS);
              });
    }
    executable();
  }

  /** The command with the program's full path, and these values for its placeholders. */
  public List<String> commandWith(Map<String, String> values) {
    List<String> words = new ArrayList<>(List.of(executable()));
    for (String word : command.subList(1, command.size())) {
      words.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))));
    }
    return words;
  }

  private String executable() {
    String program = command.get(0);
    return Executables.here()
        .find(program, Path.of(directory))
        .orElseThrow(
            () -> new BadInputException("the program " + program + " is missing or not executable"))
        .toString();
  }
}
