package org.qaplab.problem.tsp;

import java.util.List;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;

/** Visit every city once and return, by the shortest way. */
public final class Tsp implements Problem {
  @Override
  public String name() {
    return "tsp";
  }

  @Override
  public String description() {
    return "Visit every city by the shortest round trip";
  }

  @Override
  public List<String> extensions() {
    return List.of(".tsp", ".atsp");
  }

  @Override
  public Objective read(InstanceFile file) {
    return new TourLength(TsplibReader.read(file));
  }
}
