package org.qaplab.model.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

class HammingSamplerTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 40})
  void theMasksGiveTheMovesOfThePlainTwin(int n) {
    HammingSampler masked = new HammingSampler(n);
    HammingSampler plain = new HammingSampler(n);
    UniformRandomProvider forMasked = Draws.generator(1);
    UniformRandomProvider forPlain = Draws.generator(1);
    int[] centre = Permutations.uniform(n, Draws.generator(2));
    for (int draw = 0; draw < 1000; draw++) {
      int k = 2 + draw % (n - 1);
      Move actual = new Move(n);
      Move expected = new Move(n);
      masked.sample(centre, k, actual, forMasked);
      plain.sampleWithBranches(centre, k, expected, forPlain);
      assertThat(actual.size()).isEqualTo(expected.size());
      assertThat(actual.positions()).isEqualTo(expected.positions());
      assertThat(actual.items()).isEqualTo(expected.items());
    }
  }
}
