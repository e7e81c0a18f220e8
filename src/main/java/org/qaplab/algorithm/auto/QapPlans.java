package org.qaplab.algorithm.auto;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.SwapWalk;
import org.qaplab.algorithm.annealing.Annealer;
import org.qaplab.algorithm.annealing.Network;
import org.qaplab.algorithm.annealing.SparseAnnealing;
import org.qaplab.algorithm.annealing.Swaps;
import org.qaplab.algorithm.annealing.Walk;
import org.qaplab.algorithm.relaxation.Faq;
import org.qaplab.algorithm.relaxation.FrankWolfe;
import org.qaplab.algorithm.relaxation.SoftMatching;
import org.qaplab.algorithm.search.KernelTabu;
import org.qaplab.algorithm.search.ShortTabu;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.trial.SparseRows;

/** What {@code auto} does on a QAP. The first property that holds decides. */
final class QapPlans {
  /** Tabu search leads where it can make many moves for each item, on a table that is small. */
  private static final int LARGEST_FOR_TABU = 128;

  private static final double LEAST_MOVES_PER_ITEM = 1000;

  /** The pace of a table in vector lanes. The choice must not depend on this machine's clock. */
  private static final double LOOKS_PER_SECOND = 2e9;

  /** Below this, tabu search gets over clusters by itself. Above the other, levels are too slow. */
  private static final int LEAST_FOR_REHEATING = 40;

  private static final int MOST_FOR_REHEATING = 800;

  /** Rows this much nearer to their nearest than to a typical one come in clusters. */
  private static final double TIGHT = 0.03;

  private static final double DENSEST_GRAPH = 0.55;
  private static final double ALIKE_DENSITIES = 0.75;

  /** How far down its range an annealing starts, to keep the shape of a coarse layout. */
  private static final double KEEPING_SHAPE = 0.45;

  private final Run run;
  private final UniformRandomProvider random;
  private final int n;
  private final Matrices matrices;
  private final boolean tabuSuits;

  QapPlans(Run run, UniformRandomProvider random) {
    this.run = run;
    this.random = random;
    n = run.size();
    matrices = Definition.of(run.instance()).quadraticForm();
    double looks =
        Math.min((double) run.budget().evaluations(), LOOKS_PER_SECOND * run.budget().seconds());
    tabuSuits = n <= LARGEST_FOR_TABU && looks / (n * n / 2.0) >= LEAST_MOVES_PER_ITEM * n;
  }

  Plan choose() {
    Optional<Network> network = Network.of(run.instance(), Swaps.SPARSE);
    Optional<HopLayout> layout = network.flatMap(HopLayout::of);
    if (layout.isPresent()) {
      return tabuAfter(
          new Plan("the flows form a sparse, wide network")
              .then("a layout by landmarks", 0.5, () -> lay(layout.get(), network.orElseThrow()))
              .then("sparse-annealing from it", tabuSuits ? 0.1 : 1, () -> annealBest(network)));
    }
    if (n >= LEAST_FOR_REHEATING
        && n <= MOST_FOR_REHEATING
        && Likeness.tightness(matrices.a()) < TIGHT
        && Likeness.tightness(matrices.b()) < TIGHT) {
      return polishAfter(
          new Plan("both matrices have tight clusters")
              .then("reheated annealings", 0.98, () -> new Reheating(run, random).search()));
    }
    if (looksLikeMatching()) {
      Plan plan =
          new Plan("the matrices look like two graphs to match")
              .then("soft matching", tabuSuits ? 0.02 : 0.5, this::matchSoftly)
              .then(new Faq(), tabuSuits ? 0.02 : 0.6, run, random);
      return tabuSuits
          ? tabuAfter(plan)
          : polishAfter(plan.then(new SparseAnnealing(), 0.9, run, random));
    }
    if (tabuSuits) {
      return tabuAfter(
          new Plan("the budget allows many tabu moves at this size")
              .then("one descent of faq", 0.01, this::relaxOnce));
    }
    if (network.isPresent()) {
      return new Plan("one matrix is sparse, and tabu search would be slow")
          .then(new SparseAnnealing(), 1, run, random);
    }
    return polishAfter(
        new Plan("tabu search alone would be slow at this size and budget")
            .then("one descent of faq", 0.15, this::relaxOnce)
            .then(new SparseAnnealing(), 0.9, run, random));
  }

  private boolean looksLikeMatching() {
    double ofA = SparseRows.density(matrices.a());
    double ofB = SparseRows.density(matrices.b());
    return Math.max(ofA, ofB) <= DENSEST_GRAPH
        && Math.min(ofA, ofB) > ALIKE_DENSITIES * Math.max(ofA, ofB);
  }

  private Plan tabuAfter(Plan plan) {
    return tabuSuits ? plan.then(new KernelTabu(), 1, run, random) : plan;
  }

  private Plan polishAfter(Plan plan) {
    return plan.then(
        "tabu search from the best",
        1,
        () -> ShortTabu.improve(run.swapTable(best()), Integer.MAX_VALUE, n / 5.0, random));
  }

  private void lay(HopLayout layout, Network network) {
    int[] places = layout.find();
    run.evaluate(network.verticesAreItems() ? Permutations.inverse(places) : places);
  }

  private void annealBest(Optional<Network> network) {
    int[] start = best();
    SwapWalk walk = run.swapWalk(start);
    Walk swaps = new Swaps(walk, n, network, random);
    Annealer annealer = new Annealer(run, random);
    Annealer.Range range = annealer.calibrate(swaps).from(KEEPING_SHAPE);
    walk.jumpTo(start);
    run.stage(1, () -> annealer.cool(swaps, range));
  }

  private void matchSoftly() {
    new FrankWolfe(run).descendFrom(new SoftMatching(run).find());
  }

  private void relaxOnce() {
    new FrankWolfe(run).descend(FrankWolfe.STEPS, FrankWolfe.TOLERANCE);
  }

  private int[] best() {
    return run.bestPermutation().orElseThrow();
  }
}
