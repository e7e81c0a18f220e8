package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.study.Figures;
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

  long seed() {
    return seed;
  }

  Figures figures(Context context) {
    return new Figures(out, context::note);
  }

  /** The user's instances, all of which must exist; else those of the paper's that can be had. */
  List<Instance> instances(@Nullable List<String> chosen, List<String> papers, Context context) {
    InstanceLibrary library = context.library(offline);
    if (chosen != null) {
      return chosen.stream().distinct().map(library::load).toList();
    }
    List<Instance> instances = new ArrayList<>();
    for (String name : papers) {
      try {
        instances.add(library.load(name));
      } catch (BadInputException unavailable) {
        context.note("Skipped: " + unavailable.getMessage());
      }
    }
    return instances;
  }

  /** These options again, for another command. */
  List<String> asArguments() {
    List<String> arguments = new ArrayList<>(List.of("--out=" + out, "--seed=" + seed));
    if (offline) {
      arguments.add("--offline");
    }
    return arguments;
  }
}
