package org.qaplab.algorithm.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;

/** Searches that follow each other, and the property of the instance that chose them. */
final class Plan {
  private record Stage(String name, double share, Runnable search) {}

  private final String reason;
  private final List<Stage> stages = new ArrayList<>();

  Plan(String reason) {
    this.reason = reason;
  }

  /** With at most this share of what is left by then. */
  Plan then(String name, double share, Runnable search) {
    stages.add(new Stage(name, share, search));
    return this;
  }

  /** The same for an algorithm with its defaults. */
  Plan then(Algorithm algorithm, double share, Run run, UniformRandomProvider random) {
    return then(
        algorithm.name(),
        share,
        () -> algorithm.search(run, new Solver(algorithm, Map.of()).settings(run.size()), random));
  }

  void follow(Run run) {
    stages.forEach(stage -> run.stage(stage.share, stage.search));
  }

  @Override
  public String toString() {
    return stages.stream().map(Stage::name).collect(Collectors.joining(", then "))
        + ", because "
        + reason;
  }
}
