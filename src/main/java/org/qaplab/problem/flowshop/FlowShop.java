package org.qaplab.problem.flowshop;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;

/** Jobs pass all machines in one order. The two objectives share their files. */
public record FlowShop(String name, String description, Function<Times, Objective> objective)
    implements Problem {
  public static FlowShop makespan() {
    return new FlowShop(
        "makespan", "Order the jobs of a flow shop to finish the last soonest", Makespan::new);
  }

  public static FlowShop flowTime() {
    return new FlowShop(
        "flow-time",
        "Order the jobs of a flow shop for the least sum of finishing times",
        FlowTime::new);
  }

  @Override
  public Objective read(InstanceFile file) {
    return objective.apply(FlowShopReader.read(file));
  }

  @Override
  public List<String> extensions() {
    return List.of(".txt", ".fsp", ".dat", "");
  }

  @Override
  public List<InstanceFile> split(InstanceFile file) {
    return FlowShopReader.split(file);
  }

  @Override
  public String usualName(String name) {
    return TaillardShops.usualName(name);
  }

  @Override
  public Optional<String> generatedNames() {
    return Optional.of(
        "ta001 to ta120 are generated, and need no file. ta001 is also tai20_5_0, tai20-5-0 and"
            + " 20x5_1.");
  }

  @Override
  public Optional<Objective> generate(String name) {
    return TaillardShops.named(name).map(objective);
  }
}
