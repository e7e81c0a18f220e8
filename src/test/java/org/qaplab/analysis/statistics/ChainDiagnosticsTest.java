package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;

class ChainDiagnosticsTest {

  @Test
  void diagnosticsMatchAnAutoregressiveChainAndSeeAStuckOne() {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(Draws.generator(1));
    double[][][] chains = new double[1][2][];
    Arrays.setAll(
        chains[0],
        chain -> DoubleStream.iterate(0, x -> 0.5 * x + normal.sample()).limit(30_000).toArray());
    assertThat(ChainDiagnostics.effectiveSamples(chains)).isCloseTo(20_000, withinPercentage(8));
    assertThat(ChainDiagnostics.splitRHat(chains)).isCloseTo(1, within(0.005));
    chains[0][1] = Arrays.stream(chains[0][1]).map(x -> x + 2).toArray();
    assertThat(ChainDiagnostics.splitRHat(chains)).isGreaterThan(1.3);
  }
}
