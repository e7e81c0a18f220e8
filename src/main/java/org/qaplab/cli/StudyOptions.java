package org.qaplab.cli;

import java.nio.file.Path;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import org.qaplab.study.StudyContext;
import picocli.CommandLine.Option;

/** What all studies share: where to write, the seed, and how instances are found. */
final class StudyOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("results", "figures");

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(names = "--offline", description = "Never download an instance.")
  private boolean offline;

  Path out() {
    return out;
  }

  StudyContext within(Context context) {
    return within(context, Problems.QAP);
  }

  StudyContext within(Context context, Problem problem) {
    return new StudyContext(
        out,
        seed,
        problem,
        context.library(offline).forProblem(problem),
        Installation.home(),
        context.out(),
        context::note);
  }
}
