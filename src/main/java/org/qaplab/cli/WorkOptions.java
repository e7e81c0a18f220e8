package org.qaplab.cli;

import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;
import org.qaplab.problem.InstanceLibrary;
import picocli.CommandLine.Option;

/** The options of every command that computes on many instances. */
final class WorkOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--offline", description = "Never download an instance.")
  private boolean offline;

  int threads() {
    return Ranges.require("--threads", threads, 1, Limits.THREADS);
  }

  InstanceLibrary library(Context context) {
    return context.library(offline);
  }
}
