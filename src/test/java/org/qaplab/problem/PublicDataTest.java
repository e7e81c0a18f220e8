package org.qaplab.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.format.SolutionFile;
import org.qaplab.testing.Fixtures;

/** Published instances and solutions as oracles. */
class PublicDataTest {
  private static final Set<String> ONLY_THE_INVERSE_MATCHES =
      Set.of("esc128", "kra30a", "kra30b", "ste36c", "tai60a", "tai80a", "tho30", "tho150");

  @Test
  void everyQaplibInstanceHasItsChecksumAndEverySolutionItsCost() throws IOException {
    Path data = Fixtures.publicData();
    InstanceLibrary library =
        InstanceLibrary.from(Map.of("QAPLAB_INSTANCES", data.toString()), true, message -> {});
    int solutions = 0;
    for (Catalogue.Entry entry : Catalogue.entries(Problems.QAP)) {
      if (entry.isInQaplib()) {
        Instance instance = library.load(entry.name());
        assertThat(instance.checksum()).as(entry.name()).isEqualTo(entry.checksum());
        SolutionFile solution =
            SolutionFile.read(data.resolve("qaplib/" + entry.name() + ".sln"), entry.n());
        String discrepancy = solution.discrepancy(instance).orElse("");
        if (ONLY_THE_INVERSE_MATCHES.contains(entry.name())) {
          assertThat(discrepancy).contains("only the inverse");
          solution = solution.inverted();
        } else {
          assertThat(discrepancy)
              .as(entry.name())
              .matches(entry.name().equals("kra32") ? ".*88900, which neither.*" : "");
        }
        Solution best = new Solution(entry.n());
        best.set(solution.permutation(), 0);
        assertThat(Evaluators.fastest(instance).cost(best))
            .as(entry.name())
            .isEqualTo(entry.bestKnown());
        solutions++;
      }
    }
    assertThat(solutions).isEqualTo(137);
  }

  @Test
  void theGeneratorGivesAllFifteenPublishedInstances() {
    assertThat(
            Catalogue.entries(Problems.QAP).stream()
                .filter(entry -> entry.name().matches("tai[0-9]+a")))
        .hasSize(15)
        .allMatch(
            entry -> TaillardGenerator.generate(entry.n()).checksum().equals(entry.checksum()));
  }
}
