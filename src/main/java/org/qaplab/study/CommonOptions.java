package org.qaplab.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;
import picocli.CommandLine.Option;

/** Options that several studies have, and their limits. */
final class CommonOptions {
  static final String LIST = "Separated by commas (default: ${DEFAULT-VALUE}).";
  static final String EVALUATIONS = "A number or a formula in n (default: ${DEFAULT-VALUE}).";
  static final String REPEATS = "Timed runs at each size (default: ${DEFAULT-VALUE}).";

  /** Which landscapes are sampled, and how thoroughly. */
  static final class Landscapes {
    @Option(
        names = "--instances",
        split = ",",
        paramLabel = "INSTANCE",
        description = "Names or files, separated by commas (default: the paper's, on the QAP).")
    private @Nullable List<String> instances;

    @Option(
        names = "--optima",
        paramLabel = "N",
        description = "Local optima (default: ${DEFAULT-VALUE}).")
    private int optima = 100;

    @Option(
        names = "--samples",
        paramLabel = "N",
        description = "Samples per optimum and point (default: ${DEFAULT-VALUE}).")
    private int samples = 50;

    @Nullable List<String> instances() {
      return instances;
    }

    int optima() {
      return Ranges.require("--optima", optima, 1, 5000);
    }

    int samples() {
      return Ranges.require("--samples", samples, 1, 5000);
    }
  }

  /** The sizes of a study that needs no instance. */
  static final class Sizes {
    @Option(
        names = "--sizes",
        split = ",",
        paramLabel = "N",
        defaultValue = "20",
        description = LIST)
    private List<Integer> sizes;

    List<Integer> values() {
      return sizes(sizes);
    }
  }

  private CommonOptions() {}

  /** Each size once, smallest first. */
  static List<Integer> sizes(List<Integer> given) {
    Ranges.require("the number of --sizes", given.size(), 1, 100);
    return given.stream()
        .map(n -> Ranges.require("--sizes", n, 2, Limits.SIZE))
        .distinct()
        .sorted()
        .toList();
  }

  static int repeats(int given) {
    return Ranges.require("--repeats", given, 1, 1000);
  }
}
