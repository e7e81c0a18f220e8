package org.qaplab.problem.bisection;

import java.util.List;
import java.util.Optional;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;

/** Split a graph into two halves with the least weight of edges between them. */
public final class Bisection implements Problem {
  @Override
  public String name() {
    return "bisection";
  }

  @Override
  public String description() {
    return "Halve a graph, cutting the least weight of edges";
  }

  @Override
  public List<String> extensions() {
    return List.of(".graph", ".metis", ".edges", ".edgelist");
  }

  @Override
  public Objective read(InstanceFile file) {
    return new Cut(GraphReader.read(file));
  }

  @Override
  public Optional<String> generatedNames() {
    return Optional.of(RandomGraphs.NAMES + " are generated, as in geometric-500-10-1.");
  }

  @Override
  public Optional<Objective> generate(String name) {
    return RandomGraphs.named(name).map(Cut::new);
  }
}
