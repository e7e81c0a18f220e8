package org.qaplab.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.system.Executables;
import org.qaplab.io.system.Subprocess;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;

/**
 * A user's executable as an algorithm. It is started without a shell, and only the permutation it
 * prints is believed.
 *
 * @param timeout seconds after which the run counts as failed
 */
public record ExternalProgram(List<String> command, String directory, double timeout) {
  private static final List<String> PLACEHOLDERS =
      List.of("instance", "n", "seed", "budget", "evaluations", "seconds");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z]+)}");
  private static final Pattern COUNT = Pattern.compile("(?i)evaluations\\W*([0-9]{1,18})");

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

  private String executable() {
    String program = command.get(0);
    return Executables.here()
        .find(program, Path.of(directory))
        .orElseThrow(
            () -> new BadInputException("the program " + program + " is missing or not executable"))
        .toString();
  }

  public Outcome solve(Instance instance, Path instanceFile, Budget budget, long seed) {
    String evaluations = Long.toString(budget.evaluations());
    Map<String, String> values =
        Map.of(
            "instance", instanceFile.toAbsolutePath().toString(),
            "n", Integer.toString(instance.size()),
            "seed", Long.toString(seed),
            "budget", evaluations,
            "evaluations", evaluations,
            "seconds", Formats.significant(Math.min(timeout, budget.seconds())));
    List<String> words = new ArrayList<>(List.of(executable()));
    for (String word : command.subList(1, command.size())) {
      words.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))));
    }
    long start = System.nanoTime();
    Subprocess.Ending ending;
    try {
      ending =
          Subprocess.run(words, Path.of(directory), Duration.ofMillis((long) (timeout * 1000)));
    } catch (IOException e) {
      throw new IllegalStateException("the program did not start: " + FileFaults.cause(e), e);
    }
    if (!ending.succeeded()) {
      throw new IllegalStateException("the program failed: " + ending.complaint());
    }
    int[] permutation = lastPermutation(ending.stdout(), instance.size());
    long count =
        COUNT
            .matcher(ending.stdout())
            .results()
            .mapToLong(found -> Long.parseLong(found.group(1)))
            .reduce(0, (earlier, later) -> later);
    long cost = instance.cost(permutation);
    return new Outcome(
        cost,
        Arrays.stream(permutation).boxed().toList(),
        count,
        count,
        (System.nanoTime() - start) / 1e9,
        List.of(new Outcome.Improvement(Math.max(1, count), cost)));
  }

  /** The last line of two or more whole numbers, numbered from 0 or 1. */
  private static int[] lastPermutation(String output, int n) {
    String line =
        output
            .lines()
            .map(text -> text.replaceAll("[\\s,;\\[\\]()]+", " ").strip())
            .filter(text -> text.contains(" ") && text.matches("[-0-9 ]+"))
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new IllegalStateException("the program printed no permutation"));
    int first = (" " + line + " ").contains(" 0 ") ? 0 : 1;
    int[] items =
        Arrays.stream(line.split(" "))
            .mapToInt(word -> word.matches("[0-9]{1,9}") ? Integer.parseInt(word) - first : -1)
            .toArray();
    if (!Permutations.isPermutation(items, n)) {
      throw new IllegalStateException(
          "the program printed '" + Formats.excerpt(line) + "', not a permutation of 1.." + n);
    }
    return items;
  }
}
