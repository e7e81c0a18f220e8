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
 * @param nanosAt40 the measured cost per charged evaluation at n = 40; see docs/performance.md
 * @param nanosAt100 the same at n = 100
 */
record BuiltIn(String name, int revision, double nanosAt40, double nanosAt100, Search method)
    implements Algorithm {

  static List<Algorithm> all() {
    return List.of(
        new BuiltIn("hamming-kmm", 1, 100, 300, new HammingEda(KERNELS, EXPONENTIAL)),
        new BuiltIn("hamming-kmm-linear", 1, 100, 300, new HammingEda(KERNELS, LINEAR)),
        new BuiltIn("hamming-kmm-estimated", 1, 100, 300, new HammingEda(KERNELS, ESTIMATED)),
        new BuiltIn("hamming-mm-exponential", 1, 100, 300, new HammingEda(CONSENSUS, EXPONENTIAL)),
        new BuiltIn("hamming-mm-linear", 1, 100, 300, new HammingEda(CONSENSUS, LINEAR)),
        new BuiltIn("hamming-mm-estimated", 1, 100, 300, new HammingEda(CONSENSUS, ESTIMATED)),
        new BuiltIn("ulam-mm", 1, 100, 300, MallowsEda.ulam()),
        new BuiltIn("kendall-mm", 1, 100, 300, MallowsEda.plain(KENDALL)),
        new BuiltIn("kendall-kmm", 1, 100, 300, new KernelEda(KENDALL)),
        new BuiltIn("kendall-gmm", 1, 100, 300, MallowsEda.generalized(KENDALL)),
        new BuiltIn("kendall-mgmm", 1, 100, 300, new MixtureEda(KENDALL)),
        new BuiltIn("cayley-mm", 1, 100, 300, MallowsEda.plain(CAYLEY)),
        new BuiltIn("cayley-kmm", 1, 100, 300, new KernelEda(CAYLEY)),
        new BuiltIn("cayley-gmm", 1, 100, 300, MallowsEda.generalized(CAYLEY)),
        new BuiltIn("cayley-mgmm", 1, 100, 300, new MixtureEda(CAYLEY)),
        new BuiltIn("plackett-luce", 1, 100, 300, new PlackettLuceEda()),
        new BuiltIn("umda", 1, 100, 300, NetworkEda.UMDA),
        new BuiltIn("mimic", 1, 100, 300, NetworkEda.MIMIC),
        new BuiltIn("ebna", 1, 100, 300, NetworkEda.EBNA),
        new BuiltIn("ehbsa-wt", 1, 100, 300, HistogramEda.EDGES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wt", 1, 100, 300, HistogramEda.NODES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wo", 1, 100, 300, HistogramEda.NODES_WITHOUT_TEMPLATE),
        new BuiltIn("rk-eda", 1, 100, 300, new RandomKeyEda()),
        new BuiltIn("random-search", 1, 100, 300, new RandomSearch()),
        new BuiltIn("robust-tabu", 1, 100, 300, new RobustTabu()));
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
