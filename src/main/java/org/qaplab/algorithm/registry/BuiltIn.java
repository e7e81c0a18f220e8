package org.qaplab.algorithm.registry;

import static org.qaplab.algorithm.hamming.HammingEda.Centre.CONSENSUS;
import static org.qaplab.algorithm.hamming.HammingEda.Centre.KERNELS;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.ESTIMATED;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.EXPONENTIAL;
import static org.qaplab.algorithm.hamming.HammingEda.Spread.LINEAR;
import static org.qaplab.model.mallows.Stages.CAYLEY;
import static org.qaplab.model.mallows.Stages.KENDALL;

import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Search;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.hamming.HammingEda;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.population.PopulationSearch;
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

/** A built-in algorithm: a name and a revision for a method. {@link #all} is the registry. */
public record BuiltIn(String name, int revision, Search method) implements Algorithm {

  private static final String LAST_OF_FIRST_RELEASE = "robust-tabu";

  /** The EDAs that have no quirk. */
  private static final Set<String> OF_ONE_FORM =
      Set.of(
          "hamming-kmm-estimated",
          "hamming-mm-exponential",
          "hamming-mm-linear",
          "hamming-mm-estimated",
          "plackett-luce",
          "umda",
          "ebna",
          "ehbsa-wt",
          "nhbsa-wt",
          "nhbsa-wo",
          "rk-eda");

  /** New ones go last. */
  public static List<Algorithm> all() {
    return List.of(
        new BuiltIn("hamming-kmm", 1, new HammingEda(KERNELS, EXPONENTIAL)),
        new BuiltIn("hamming-kmm-linear", 1, new HammingEda(KERNELS, LINEAR)),
        new BuiltIn("hamming-kmm-estimated", 1, new HammingEda(KERNELS, ESTIMATED)),
        new BuiltIn("hamming-mm-exponential", 1, new HammingEda(CONSENSUS, EXPONENTIAL)),
        new BuiltIn("hamming-mm-linear", 1, new HammingEda(CONSENSUS, LINEAR)),
        new BuiltIn("hamming-mm-estimated", 1, new HammingEda(CONSENSUS, ESTIMATED)),
        new BuiltIn("ulam-mm", 1, MallowsEda.ulam()),
        new BuiltIn("kendall-mm", 1, MallowsEda.plain(KENDALL)),
        new BuiltIn("kendall-kmm", 1, new KernelEda(KENDALL)),
        new BuiltIn("kendall-gmm", 1, MallowsEda.generalized(KENDALL)),
        new BuiltIn("kendall-mgmm", 1, new MixtureEda(KENDALL)),
        new BuiltIn("cayley-mm", 1, MallowsEda.plain(CAYLEY)),
        new BuiltIn("cayley-kmm", 1, new KernelEda(CAYLEY)),
        new BuiltIn("cayley-gmm", 1, MallowsEda.generalized(CAYLEY)),
        new BuiltIn("cayley-mgmm", 1, new MixtureEda(CAYLEY)),
        new BuiltIn("plackett-luce", 1, new PlackettLuceEda()),
        new BuiltIn("umda", 1, NetworkEda.UMDA),
        new BuiltIn("mimic", 1, NetworkEda.MIMIC),
        new BuiltIn("ebna", 1, NetworkEda.EBNA),
        new BuiltIn("ehbsa-wt", 1, HistogramEda.EDGES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wt", 1, HistogramEda.NODES_WITH_TEMPLATE),
        new BuiltIn("nhbsa-wo", 1, HistogramEda.NODES_WITHOUT_TEMPLATE),
        new BuiltIn("rk-eda", 1, new RandomKeyEda()),
        new BuiltIn("random-search", 1, new RandomSearch()),
        new BuiltIn("robust-tabu", 1, new RobustTabu()),
        new BuiltIn("restart-local-search", 1, new RestartLocalSearch()),
        new BuiltIn("simulated-annealing", 1, new SimulatedAnnealing()),
        new BuiltIn("breakout-local-search", 1, new BreakoutLocalSearch()),
        new BuiltIn("memetic", 1, new Memetic()),
        new BuiltIn("hamming-kmm-tabu", 1, new KernelTabu()));
  }

  /** A plug-in may have taken a name before a later release did, and must keep working. */
  public static boolean yieldsToPlugIns(Algorithm algorithm) {
    return algorithm instanceof BuiltIn
        && all().stream()
            .map(Algorithm::name)
            .dropWhile(name -> !name.equals(LAST_OF_FIRST_RELEASE))
            .skip(1)
            .anyMatch(algorithm.name()::equals);
  }

  @Override
  public boolean hasOneForm() {
    return OF_ONE_FORM.contains(name);
  }

  /** Whether qaplab supplies this algorithm, and not a plug-in. */
  public static boolean includes(Algorithm algorithm) {
    return algorithm instanceof BuiltIn;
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

  @Override
  public double nanosPerEvaluation(int n) {
    return Paces.nanosPerEvaluation(name, n).orElseGet(() -> Algorithm.super.nanosPerEvaluation(n));
  }

  @Override
  public long bytesPerRun(Settings settings) {
    long members = method instanceof PopulationSearch ? Population.sizeIn(settings) : 0;
    // Members and children, with their packed copies, and the largest of the models.
    return Algorithm.super.bytesPerRun(settings) + members * (32L * settings.size() + 200);
  }

  @Override
  public void prepare(Settings settings) {
    method.prepare(settings);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    method.search(run, settings, random);
  }
}
