package org.qaplab.algorithm.relaxation;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** The Fast Approximate QAP algorithm (Vogelstein and others, 2015), with restarts. */
public final class Faq implements BuiltInAlgorithm {
  private static final Parameter STEPS =
      Parameter.integer(
          "steps", "" + FrankWolfe.STEPS, 1, 1_000_000, "the most steps of one descent");
  private static final Parameter TOLERANCE =
      Parameter.real(
          "tolerance",
          "" + FrankWolfe.TOLERANCE,
          0,
          1,
          "a step below this times the root of n ends a descent");

  @Override
  public String name() {
    return "faq";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "The relaxation that SciPy uses, with restarts; for graph matching";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STEPS, TOLERANCE);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    // A result for a budget that ends within the first step.
    run.evaluate(Permutations.uniform(run.size(), random));
    FrankWolfe relaxation = new FrankWolfe(run);
    relaxation.descend(settings.integer(STEPS), settings.real(TOLERANCE));
    while (run.hasBudget()) {
      relaxation.descend(settings.integer(STEPS), settings.real(TOLERANCE), random);
    }
  }
}
