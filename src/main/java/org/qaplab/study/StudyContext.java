package org.qaplab.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problem;

/**
 * What every study is given.
 *
 * @param library finds the instances of that problem
 * @param home where this copy of qaplab lives, if that is known
 * @param out takes results, and {@code notes} everything else
 */
public record StudyContext(
    Path folder,
    long seed,
    Problem problem,
    InstanceLibrary library,
    Optional<Path> home,
    PrintWriter out,
    Consumer<String> notes) {
  /** Ask before measuring: it fails if the folder cannot be written. */
  FigureFolder figures() {
    return new FigureFolder(folder, notes);
  }

  /** The user's results of a shipped experiment, else the reference ones. */
  Optional<Path> storedResults(String experiment) {
    return Optional.of(Path.of("results", experiment))
        .filter(ResultFolder::exists)
        .or(() -> home.map(path -> path.resolve("results/reference").resolve(experiment)))
        .filter(ResultFolder::exists);
  }

  /** The user's instances, all of which must exist; else those of the paper's that can be had. */
  List<Instance> instances(@Nullable List<String> chosen, List<String> papers) {
    if (chosen != null) {
      return chosen.stream().distinct().map(library::load).toList();
    }
    List<Instance> instances = new ArrayList<>();
    for (String name : papers) {
      try {
        instances.add(library.load(name));
      } catch (BadInputException unavailable) {
        notes.accept("Skipped: " + unavailable.getMessage());
      }
    }
    return instances;
  }
}
