package org.qaplab.algorithm;

import static org.qaplab.algorithm.HammingEda.Centre.CONSENSUS;
import static org.qaplab.algorithm.HammingEda.Centre.KERNELS;
import static org.qaplab.algorithm.HammingEda.Spread.ESTIMATED;
import static org.qaplab.algorithm.HammingEda.Spread.EXPONENTIAL;
import static org.qaplab.algorithm.HammingEda.Spread.LINEAR;
import static org.qaplab.model.Stages.CAYLEY;
import static org.qaplab.model.Stages.KENDALL;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One of the 25 built-in algorithms: a name for a composition of parts.
 *
 * @param nanosAt40 the rough cost per charged evaluation at n = 40, from docs/performance.md
 * @param nanosAt100 the same at n = 100
 */
record BuiltIn(String name, int revision, double nanosAt40, double nanosAt100, Search method)
    implements Algorithm {

  static List<Algorithm> all() {
    return List.of(
        new BuiltIn("hamming-kmm", 1, 510, 650, new HammingEda(KERNELS, EXPONENTIAL)),
        new BuiltIn("hamming-kmm-linear", 1, 340, 930, new HammingEda(KERNELS, LINEAR)),
        new BuiltIn("hamming-kmm-estimated", 1, 360, 1740, new HammingEda(KERNELS, ESTIMATED)),
        new BuiltIn("hamming-mm-exponential", 1, 220, 480, new HammingEda(CONSENSUS, EXPONENTIAL)),
        new BuiltIn("hamming-mm-linear", 1, 330, 700, new HammingEda(CONSENSUS, LINEAR)),
        new BuiltIn("hamming-mm-estimated", 1, 470, 1310, new HammingEda(CONSENSUS, ESTIMATED)),
        new BuiltIn("ulam-mm", 1, 280, 2080, MallowsEda.ulam()),
        new BuiltIn("kendall-mm", 1, 80, 190, MallowsEda.plain(KENDALL)),
        new BuiltIn("kendall-kmm", 1, 40, 70, new KernelEda(KENDALL)),
        new BuiltIn("kendall-gmm", 1, 80, 160, MallowsEda.generalized(KENDALL)),
        new BuiltIn("kendall-mgmm", 1, 230, 390, new MixtureEda(KENDALL)),
        new BuiltIn("cayley-mm", 1, 140, 300, MallowsEda.plain(CAYLEY)),
        new BuiltIn("cayley-kmm", 1, 70, 130, new KernelEda(CAYLEY)),
        new BuiltIn("cayley-gmm", 1, 100, 310, MallowsEda.generalized(CAYLEY)),
        new BuiltIn("cayley-mgmm", 1, 240, 590, new MixtureEda(CAYLEY)),
        new BuiltIn("plackett-luce", 1, 1310, 3070, new PlackettLuceEda()),
        new BuiltIn("umda", 1, 240, 1150, NetworkEda.UMDA),
        new BuiltIn("mimic", 1, 220, 2560, NetworkEda.MIMIC),
        new BuiltIn("ebna", 1, 190, 1070, NetworkEda.EBNA),
        new BuiltIn("ehbsa-wt", 1, 670, 1970, HistogramEda.EDGES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wt", 1, 730, 2000, HistogramEda.NODES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wo", 1, 970, 4930, HistogramEda.NODES_WITHOUT_TEMPLATE),
        new BuiltIn("rk-eda", 1, 1000, 2480, new RandomKeyEda()),
        new BuiltIn("random-search", 1, 280, 1020, new RandomSearch()),
        new BuiltIn("robust-tabu", 1, 50, 50, new RobustTabu()));
  }

  @Override
  public String description() {
    return method.description();
  }

  @Override
  public List<Parameter> parameters() {
    return method.parameters();
  }

  @Override
  public void check(Settings settings) {
    method.check(settings);
  }

  /** A power law through the two measurements, flat below n = 10. */
  @Override
  public double nanosPerEvaluation(int n) {
    double exponent = StrictMath.log(nanosAt100 / nanosAt40) / StrictMath.log(100.0 / 40);
    return nanosAt40 * StrictMath.pow(Math.max(10, n) / 40.0, exponent);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    method.search(run, settings, random);
  }
}
