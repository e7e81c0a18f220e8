package org.qaplab.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.system.Executables;

/**
 * A user's executable as an algorithm.
 *
 * @param command the program and its arguments, with placeholders
 * @param timeout seconds after which the run counts as failed
 * @param anytime whether it is stopped at the time limit, and its last answer counts
 * @param checksum of the files that the command names in the directory, if it names any
 * @param sameInAnyFolder the user's word that the command means one program wherever it starts
 */
public record ExternalProgram(
    List<String> command,
    String directory,
    double timeout,
    boolean anytime,
    @Nullable String checksum,
    boolean sameInAnyFolder) {
  private static final List<String> PLACEHOLDERS =
      List.of("instance", "n", "seed", "seed32", "budget", "evaluations", "seconds");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z]+|seed32)}");

  public ExternalProgram withChecksumOfToday() {
    String today = ProgramFiles.checksum(command, directory).orElse(null);
    return new ExternalProgram(command, directory, timeout, anytime, today, sameInAnyFolder);
  }

  /** Given the same command. Within one folder, edits are left to the user's {@code revision}. */
  boolean isKnownToBe(ExternalProgram other) {
    return directory.equals(other.directory)
        || sameInAnyFolder
        || other.sameInAnyFolder
        || (checksum != null && checksum.equals(other.checksum));
  }

  boolean isKnownNotToBe(ExternalProgram other) {
    return !isKnownToBe(other) && checksum != null && other.checksum != null;
  }

  /** A reader of format 1 would ignore {@code anytime}, and pass {@code {seed32}} on as text. */
  boolean fitsFirstFormat() {
    return !anytime && command.stream().noneMatch(word -> word.contains("{seed32}"));
  }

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
