package org.qaplab.problem.flowshop;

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
}
