package org.qaplab.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.MatrixSheets;
import picocli.CommandLine.Option;

/** How a command that takes one instance finds it. */
final class InstanceOptions {
  @Option(
      names = "--flow",
      paramLabel = "CSV",
      description = "The flow matrix, with --distance in place of INSTANCE.")
  private @Nullable Path flow;

  @Option(names = "--distance", paramLabel = "CSV", description = "The distance matrix.")
  private @Nullable Path distance;

  @Option(names = "--offline", description = "Never download an instance.")
  private boolean offline;

  boolean hasSheets() {
    return flow != null || distance != null;
  }

  Instance load(@Nullable String name, Context context) {
    return loadLayout(name, context).instance();
  }

  Layout loadLayout(@Nullable String name, Context context) {
    if (name != null && !hasSheets()) {
      return Layout.unlabelled(context.library(offline).load(name));
    }
    if (name == null && flow != null && distance != null) {
      return Layout.unlabelled(MatrixSheets.read(flow, distance));
    }
    throw new BadInputException("give either an INSTANCE, or both --flow and --distance");
  }

  /** Announces a cost below the reference, and returns the exit code. */
  static int judge(InstanceEntry instance, long cost, Context context) {
    Optional<String> belowReference = instance.belowReference(cost);
    belowReference.ifPresent(
        message -> context.note((instance.proven() ? "qaplab: " : "") + message));
    return belowReference.isPresent() && instance.proven() ? Main.FAILED : Main.OK;
  }
}
