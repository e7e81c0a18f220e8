package org.qaplab.experiment.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.system.Shutdown;
import org.qaplab.io.system.Subprocess;
import org.qaplab.problem.Instance;

/**
 * An external program held to a budget. It is started without a shell, and the cost is computed
 * from the permutation that it prints.
 */
public final class ProgramRun {
  /** For a last generation, and for a count that was printed with few digits. */
  private static final int EVALUATION_GRACE_PERCENT = 1;

  // For starting, reading the instance and printing, which the program's own clock may not see.
  private static final double GRACE_SECONDS = 1;
  private static final double GRACE_SHARE_OF_LIMIT = 0.1;

  private final ExternalProgram program;
  private final Budget budget;

  public ProgramRun(ExternalProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
  }

  /** Throws a {@link ProgramFailure} if the run does not count. */
  public Outcome solve(Instance instance, Path instanceFile, long seed) {
    List<String> command = command(instance, instanceFile, seed);
    long start = System.nanoTime();
    Subprocess.Ending ending = endingOf(command);
    double seconds = (System.nanoTime() - start) / 1e9;
    String output = ending.timedOut() ? lastWords(ending, instance.size()) : ending.stdout();
    int[] permutation = PrintedPermutation.lastIn(output, instance.size());
    long count = PrintedCount.lastIn(output);
    requireWithinBudget(count);
    long cost = instance.cost(permutation);
    return new Outcome(
        cost,
        Arrays.stream(permutation).boxed().toList(),
        count,
        count,
        seconds,
        List.of(new Outcome.Improvement(Math.max(1, count), cost)));
  }

  private List<String> command(Instance instance, Path instanceFile, long seed) {
    String evaluations = Long.toString(budget.evaluations());
    try {
      return program.commandWith(
          Map.of(
              "instance", instanceFile.toAbsolutePath().toString(),
              "n", Integer.toString(instance.size()),
              "seed", Long.toString(seed),
              "seed32", Integer.toString((int) seed & Integer.MAX_VALUE),
              "budget", evaluations,
              "evaluations", evaluations,
              "seconds", Formats.significant(Math.min(program.timeout(), budget.seconds()))));
    } catch (BadInputException missing) {
      throw new ProgramFailure(String.valueOf(missing.getMessage()));
    }
  }

  private Subprocess.Ending endingOf(List<String> command) {
    double allowed = Math.min(program.timeout(), budget.seconds() + graceSeconds());
    boolean isStoppedAtLimit = program.anytime() && budget.seconds() < allowed;
    Path directory = Path.of(program.directory());
    Subprocess.Ending ending;
    try {
      ending =
          isStoppedAtLimit
              ? Subprocess.runUntilTerminated(
                  command,
                  directory,
                  duration(budget.seconds()),
                  duration(allowed - budget.seconds()))
              : Subprocess.runContained(command, directory, duration(allowed));
    } catch (IOException e) {
      throw new ProgramFailure("the program did not start: " + FileFaults.cause(e));
    } finally {
      // Neither a crash nor an early answer that the signal caused is the run's result.
      Shutdown.blockIfBegun();
    }
    if (!ending.succeeded() && !(isStoppedAtLimit && ending.timedOut())) {
      throw new ProgramFailure(
          ending.timedOut() ? lateness(allowed) : "the program failed: " + ending.complaint(),
          ending.stderr());
    }
    return ending;
  }

  /** The output of a program that was stopped, without a line that it was stopped in. */
  private static String lastWords(Subprocess.Ending ending, int n) {
    String output = ending.stdout();
    int end = output.lastIndexOf('\n') + 1;
    // No permutation that is cut short is still one.
    String whole =
        PrintedPermutation.occursIn(output.substring(end), n) ? output : output.substring(0, end);
    if (whole.isBlank()) {
      throw new ProgramFailure(
          "the program had printed nothing when it was stopped; it must flush its output, or answer SIGTERM within the grace",
          ending.stderr());
    }
    return whole;
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis((long) (seconds * 1000));
  }

  private double graceSeconds() {
    return GRACE_SECONDS + GRACE_SHARE_OF_LIMIT * budget.seconds();
  }

  private String lateness(double allowed) {
    return allowed < program.timeout()
        ? String.format(
            "the program was stopped: it ran past the time limit of %s s and a grace of %s s; with anytime: true its last answer would count",
            Formats.significant(budget.seconds()), Formats.significant(graceSeconds()))
        : "the program timed out: its timeout is " + Formats.significant(allowed) + " s";
  }

  private void requireWithinBudget(long count) {
    long grace = (long) Math.ceil(budget.evaluations() / 100.0 * EVALUATION_GRACE_PERCENT);
    if (count - budget.evaluations() > grace) {
      throw new ProgramFailure(
          String.format(
              "the program reports %s evaluations, past the budget of %s and a grace of %s",
              count, budget.evaluations(), grace));
    }
  }
}
