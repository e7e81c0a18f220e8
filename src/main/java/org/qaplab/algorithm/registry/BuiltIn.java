package org.qaplab.algorithm.registry;

import static org.qaplab.algorithm.hamming.HammingEda.Centre.CONSENSUS;
import static org.qaplab.algorithm.hamming.HammingEda.Centre.KERNELS;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.ESTIMATED;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.EXPONENTIAL;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.LINEAR;
import static org.qaplab.model.mallows.Stages.CAYLEY;
import static org.qaplab.model.mallows.Stages.KENDALL;

import java.util.List;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.annealing.SparseAnnealing;
import org.qaplab.algorithm.auto.Auto;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.algorithm.hamming.HammingEda;
import org.qaplab.algorithm.hamming.OtherDistanceEda;
import org.qaplab.algorithm.later.DoublyStochasticEda;
import org.qaplab.algorithm.later.Gomea;
import org.qaplab.algorithm.orders.InsertionSearch;
import org.qaplab.algorithm.orders.IteratedGreedy;
import org.qaplab.algorithm.orders.TwoOpt;
import org.qaplab.algorithm.relaxation.Faq;
import org.qaplab.algorithm.rivals.HistogramEda;
import org.qaplab.algorithm.rivals.KernelEda;
import org.qaplab.algorithm.rivals.MallowsEda;
import org.qaplab.algorithm.rivals.MixtureEda;
import org.qaplab.algorithm.rivals.NetworkEda;
import org.qaplab.algorithm.rivals.PlackettLuceEda;
import org.qaplab.algorithm.rivals.RandomKeyEda;
import org.qaplab.algorithm.search.BreakoutLocalSearch;
import org.qaplab.algorithm.search.KernelTabu;
import org.qaplab.algorithm.search.Memetic;
import org.qaplab.algorithm.search.RandomSearch;
import org.qaplab.algorithm.search.RestartLocalSearch;
import org.qaplab.algorithm.search.RobustTabu;
import org.qaplab.algorithm.search.SimulatedAnnealing;

/** The list of built-in algorithms. */
public final class BuiltIn {
  private BuiltIn() {}

  /** New ones go last. */
  public static List<Algorithm> all() {
    return List.of(
        HammingEda.KMM,
        new HammingEda("hamming-kmm-linear", KERNELS, LINEAR),
        new HammingEda("hamming-kmm-estimated", KERNELS, ESTIMATED),
        new HammingEda("hamming-mm-exponential", CONSENSUS, EXPONENTIAL),
        new HammingEda("hamming-mm-linear", CONSENSUS, LINEAR),
        new HammingEda("hamming-mm-estimated", CONSENSUS, ESTIMATED),
        MallowsEda.ulam("ulam-mm"),
        MallowsEda.plain("kendall-mm", KENDALL),
        new KernelEda("kendall-kmm", KENDALL),
        MallowsEda.generalized("kendall-gmm", KENDALL),
        new MixtureEda("kendall-mgmm", KENDALL),
        MallowsEda.plain("cayley-mm", CAYLEY),
        new KernelEda("cayley-kmm", CAYLEY),
        MallowsEda.generalized("cayley-gmm", CAYLEY),
        new MixtureEda("cayley-mgmm", CAYLEY),
        PlackettLuceEda.FULL,
        new NetworkEda("umda", NetworkEda.Arcs.NONE),
        new NetworkEda("mimic", NetworkEda.Arcs.CHAIN),
        new NetworkEda("ebna", NetworkEda.Arcs.BY_BIC),
        new HistogramEda("ehbsa-wt", HistogramEda.Form.EDGES_WITH_TEMPLATE),
        new HistogramEda("nhbsa-wt", HistogramEda.Form.NODES_WITH_TEMPLATE),
        new HistogramEda("nhbsa-wo", HistogramEda.Form.NODES_WITHOUT_TEMPLATE),
        new RandomKeyEda(),
        new RandomSearch(),
        new RobustTabu(),
        new RestartLocalSearch(),
        new SimulatedAnnealing(),
        new BreakoutLocalSearch(),
        new Memetic(),
        new KernelTabu(),
        new IteratedGreedy(),
        new InsertionSearch(),
        new TwoOpt(),
        new Gomea(),
        new DoublyStochasticEda(),
        new SparseAnnealing(),
        new Faq(),
        new Auto(),
        OtherDistanceEda.stagewise("cayley-kmm-scheduled", CAYLEY),
        OtherDistanceEda.stagewise("kendall-kmm-scheduled", KENDALL),
        OtherDistanceEda.ulam("ulam-kmm-scheduled"),
        PlackettLuceEda.QUICK);
  }

  /** Whether qaplab supplies this algorithm, and not a plug-in. */
  public static boolean includes(Algorithm algorithm) {
    return algorithm instanceof BuiltInAlgorithm;
  }

  /** Whether a plug-in of the same name takes its place. */
  public static boolean yieldsToPlugIns(Algorithm algorithm) {
    return algorithm instanceof BuiltInAlgorithm builtIn && !builtIn.reservesName();
  }
}
