package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Distance;

class DifferingTermsTest {
  @Test
  void differingTermsOfKnownMoves() {
    List<DifferingTerms.Row> rows = DifferingTerms.measure(20, 50, 1);
    assertThat(rows)
        .contains(
            new DifferingTerms.Row(20, Distance.HAMMING, 2, 76, 76, 76),
            new DifferingTerms.Row(20, Distance.HAMMING, 20, 400, 400, 400),
            new DifferingTerms.Row(20, Distance.KENDALL, 1, 76, 76, 76),
            new DifferingTerms.Row(20, Distance.CAYLEY, 19, 400, 400, 400))
        .noneMatch(row -> row.distance() == Distance.HAMMING && row.k() == 1);
  }
}
