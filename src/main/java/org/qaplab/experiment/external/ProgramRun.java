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
    String output = outputOf(command);
    double seconds = (System.nanoTime() - start) / 1e9;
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
              "budget", evaluations,
              "evaluations", evaluations,
              "seconds", Formats.significant(Math.min(program.timeout(), budget.seconds()))));
    } catch (BadInputException missing) {
      throw new ProgramFailure(String.valueOf(missing.getMessage()));
    }
  }

  private String outputOf(List<String> command) {
    double allowed = Math.min(program.timeout(), budget.seconds() + graceSeconds());
    Subprocess.Ending ending;
    try {
      ending =
          Subprocess.runContained(
              command, Path.of(program.directory()), Duration.ofMillis((long) (allowed * 1000)));
    } catch (IOException e) {
      throw new ProgramFailure("the program did not start: " + FileFaults.cause(e));
    } finally {
      // Neither a crash nor an early answer that the signal caused is the run's result.
      Shutdown.blockIfBegun();
    }
    if (!ending.succeeded()) {
      throw new ProgramFailure(
          ending.timedOut() ? lateness(allowed) : "the program failed: " + ending.complaint(),
          ending.stderr());
    }
    return ending.stdout();
  }

  private double graceSeconds() {
    return GRACE_SECONDS + GRACE_SHARE_OF_LIMIT * budget.seconds();
  }

  private String lateness(double allowed) {
    return allowed < program.timeout()
        ? String.format(
            "the program was stopped: it ran past the time limit of %s s and a grace of %s s",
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
