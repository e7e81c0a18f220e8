package org.qaplab.problem.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.testing.Fixtures;

class SolutionFileTest {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 99\n2 3 1 4\n",
        "4 99\n1 2 0 3",
        "4 99\n2,3,\n1,4",
        "2 3 1 4",
        "4\n2\n3\n1\n4\n",
        "# best\n4 99.5\n2;3;1;4\n",
        "4,99\n2,3,1,4",
        "(1, 2, 0, 3)",
        "99 [1,2,0,3]",
        "[1. 2.\n 0. 3.]",
        "Best permutation: array([1, 2, 0, 3], dtype=int32)",
        "[np.int64(1), np.int64(2), np.int64(0), np.int64(3)]",
        "[1] 2 3 1\n[4] 4",
        "best <- c(2L, 3L, 1L, 4L)",
        "Best (tabu)\n2 3 1 4 # found (twice)"
      })
  void solutionsAreReadInEveryForm(String text) {
    for (byte[] bytes : Fixtures.encodings(text)) {
      assertThat(SolutionFile.read(Fixtures.write(folder, "x.sln", bytes), 4).permutation())
          .containsExactly(1, 2, 0, 3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 99/2 3 3 4 | 3 appears twice",
        "4 99/2 3 1 5 | 5 is not from 1 to 4",
        "4 3/2 1 4 | only 3 of the 4",
        "5 99/1 2 3 4 5 | has 7 numbers"
      })
  void aFaultySolutionIsRefused(String lines, String cause) {
    Path file = Fixtures.write(folder, "x.sln", lines.replace('/', '\n'));
    assertThatThrownBy(() -> SolutionFile.read(file, 4)).hasMessageContaining(cause);
  }
}
