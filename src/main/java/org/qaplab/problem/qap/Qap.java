package org.qaplab.problem.qap;

import java.util.List;
import java.util.Optional;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.format.InstanceReader;

/** The paper's problem, and the default. */
public final class Qap implements Problem {
  @Override
  public String name() {
    return "qap";
  }

  @Override
  public String description() {
    return "Assign facilities to locations at the least flow times distance";
  }

  @Override
  public boolean isOrder() {
    return false;
  }

  @Override
  public List<String> extensions() {
    return List.of(".dat");
  }

  @Override
  public Objective read(InstanceFile file) {
    return Matrices.of(InstanceReader.read(file));
  }

  @Override
  public Optional<String> generatedNames() {
    return Optional.of(
        "Any tai<n>a is generated, and needs no file. So is FAMILY-<n>-<seed> for the families mesh, geometric, dense, matching and noisy-matching.");
  }

  @Override
  public Optional<Objective> generate(String name) {
    return TaillardGenerator.named(name)
        .map(Matrices::of)
        .or(() -> Families.named(name))
        .map(Objective.class::cast);
  }
}
