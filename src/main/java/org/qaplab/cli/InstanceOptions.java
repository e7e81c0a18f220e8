package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.InstanceRequest;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.request.Wishes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command that takes one instance finds it. */
final class InstanceOptions {
  @Option(
      names = "--flow",
      paramLabel = "FILE",
      description =
          "A chart or list of flows (CSV or .xlsx), with --distance in place of INSTANCE.")
  private @Nullable Path flow;

  @Option(
      names = "--distance",
      paramLabel = "FILE",
      description = "A chart or list of distances, or coordinates with --metric.")
  private @Nullable Path distance;

  @Option(
      names = "--linear",
      paramLabel = "FILE",
      description = "The cost of each facility (row) at each location (column).")
  private @Nullable Path linear;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "For coordinates: rectilinear, euclidean, squared-euclidean or chebyshev. For the links of a network: shortest-path.")
  private @Nullable String metric;

  @Option(
      names = "--mirror",
      paramLabel = "WHICH",
      description = "Copy one triangle to the other: flow, distance, both or none.")
  private @Nullable String mirror;

  @Option(
      names = "--fix",
      paramLabel = "FACILITY=LOCATION",
      description = "It must stand there. By label or by number from 1; repeatable.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "FACILITY=LOCATION",
      description = "It must not stand there; repeatable.")
  private List<String> forbidden = new ArrayList<>();

  @Option(
      names = {"--maximize", "--maximise"},
      description = "The highest sum is best, as for affinities or a matching.")
  private boolean maximise;

  @Option(names = "--offline", description = "Never download an instance.")
  private boolean offline;

  @Mixin private ProblemOptions problemOptions;

  List<Path> plugins() {
    return problemOptions.plugins();
  }

  boolean hasSheets() {
    return flow != null || distance != null;
  }

  Instance load(@Nullable String name, Context context) {
    return instanceOf(loadLayout(name, context));
  }

  Instance instanceOf(Layout layout) {
    return new Wishes(fixed, forbidden, maximise).appliedTo(layout);
  }

  Layout loadLayout(@Nullable String name, Context context) {
    return new InstanceRequest(name, flow, distance, linear, metric, mirror)
        .load(problemOptions.problem(), context.library(offline));
  }

  /** Announces a cost that beats the reference, and returns the exit code. */
  static int judge(InstanceEntry instance, long cost, Context context) {
    Optional<String> beatenReference = instance.beatenReference(cost);
    beatenReference.ifPresent(
        message -> context.note((instance.proven() ? "qaplab: " : "") + message));
    return beatenReference.isPresent() && instance.proven() ? Main.FAILED : Main.OK;
  }
}
