package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Suited;

/** What a seed gives may change only together with the algorithm's revision. */
class PinnedRunsTest {
  private static final Path FILE = Path.of("src/test/resources/pinned-runs.csv");
  private static final List<String> PINS = Fixtures.read(FILE).lines().skip(1).toList();

  @ParameterizedTest
  @MethodSource("org.qaplab.algorithm.AlgorithmContractTest#forms")
  void aSeedGivesThePinnedRun(String name, boolean published) {
    Solver solver = Algorithms.standard().solver(name, Map.of("as-published", published));
    // Long enough for a purge, at a size with tabulated bounds; and one that has neither.
    Outcome plain =
        solver.solve(
            Suited.to(name, TaillardGenerator.generate(20)), Budget.ofEvaluations(60_000), 1);
    List<Instance> others = Suited.all(name, Fixtures.awkward(13, 1));
    Outcome awkward = solver.solve(others.get(others.size() - 1), Budget.ofEvaluations(8000), 2);
    String key = name + "," + published + "," + solver.algorithm().revision() + ",";
    String pin = key + plain.cost() + "," + awkward.cost() + "," + digest(plain, awkward);

    List<String> pinned = PINS.stream().filter(line -> line.startsWith(key)).toList();
    assertThat(pinned).as("This revision has no pin. Add to %s:%n%s%n", FILE, pin).hasSize(1);
    assertThat(pin)
        .as("The run has changed. Undo that, or raise the revision; never edit a pin")
        .isEqualTo(pinned.get(0));
  }

  @Test
  void everyPinIsOfACurrentRevision() {
    assertThat(PINS)
        .allSatisfy(
            pin -> {
              String[] cells = pin.split(",", -1);
              assertThat(Algorithms.standard().get(cells[0]).revision()).hasToString(cells[2]);
            });
  }

  private static String digest(Outcome... outcomes) {
    StringBuilder text = new StringBuilder();
    for (Outcome outcome : outcomes) {
      text.append(outcome.permutation()).append(outcome.evaluations());
      outcome
          .trace()
          .forEach(step -> text.append(' ').append(step.evaluations() + ":" + step.cost()));
    }
    return Hashes.sha256(text.toString()).substring(0, 16);
  }
}
