package org.qaplab.algorithm.rivals;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Population;
import org.qaplab.io.Limits;
import org.qaplab.model.histogram.EdgeHistogram;
import org.qaplab.model.histogram.HistogramModel;
import org.qaplab.model.histogram.NodeHistogram;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;

/** Tsutsui's steady-state EDAs: one child at a time, which replaces its rival if it is better. */
public record HistogramEda(String name, Form form) implements Eda {
  public enum Form {
    EDGES_WITH_TEMPLATE,
    NODES_WITH_TEMPLATE,
    NODES_WITHOUT_TEMPLATE
  }

  private static final Parameter BIAS =
      Parameter.real("bias-ratio", "0.0002", 0, 1000, "smoothing, relative to the mean count");
  private static final Parameter CUTS =
      Parameter.integer("cut-points", "4", 2, Limits.SIZE, "arcs the template is cut into");

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public String description() {
    return switch (form) {
      case EDGES_WITH_TEMPLATE -> "Edge histogram, with template";
      case NODES_WITH_TEMPLATE -> "Node histogram, with template";
      case NODES_WITHOUT_TEMPLATE -> "Node histogram, without template";
    };
  }

  @Override
  public List<Parameter> parameters() {
    return form == Form.NODES_WITHOUT_TEMPLATE
        ? List.of(Population.sizeParameter("10*n"), BIAS)
        : List.of(Population.sizeParameter("10*n"), BIAS, CUTS);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    Solution[] members = new Solution[Population.sizeIn(settings)];
    HistogramModel model =
        form == Form.EDGES_WITH_TEMPLATE
            ? new EdgeHistogram(n, members.length, settings.real(BIAS))
            : new NodeHistogram(n, members.length, settings.real(BIAS));
    for (int i = 0; i < members.length; i++) {
      members[i] = new Solution(n);
      Permutations.setUniform(members[i].edit(), random);
      run.evaluateInFull(members[i]);
      model.setMember(i, members[i].items());
    }
    int cuts = form == Form.NODES_WITHOUT_TEMPLATE ? 1 : Math.min(n, settings.integer(CUTS));
    double[] longerThan = arcSurvival(n, cuts);
    Solution child = new Solution(n);
    while (run.hasBudget()) {
      int rival = Draws.below(members.length, random);
      model.sample(members[rival].items(), arcLength(longerThan, random), child.edit(), random);
      if (run.evaluateNear(child, members[rival]) < members[rival].cost()) {
        members[rival].set(child.items(), child.cost());
        model.setMember(rival, child.items());
      }
    }
  }

  /** P(length > ℓ) = C(n−1−ℓ, c−1) / C(n−1, c−1) for one of the arcs between c cuts of a circle. */
  static double[] arcSurvival(int n, int cuts) {
    double[] longerThan = new double[n + 1];
    longerThan[0] = 1;
    for (int length = 1; length < n; length++) {
      longerThan[length] =
          longerThan[length - 1] * Math.max(0, n - length - cuts + 1) / (n - length);
    }
    return longerThan;
  }

  private static int arcLength(double[] longerThan, UniformRandomProvider random) {
    double u = random.nextDouble();
    int length = 1;
    while (u < longerThan[length]) {
      length++;
    }
    return length;
  }
}
