package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.report.Report;
import org.qaplab.testing.SmallExperiment;

/** What a user sees, with results and messages on one screen. */
class TerminalTest extends SmallExperiment {
  private static String screen(Object... arguments) {
    StringWriter screen = new StringWriter();
    PrintWriter both = new PrintWriter(screen);
    Main.run(
        new Context(both, both, Map.of("QAPLAB_CACHE", "target/no-instances"), true),
        Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return screen.toString();
  }

  @Test
  void theBarFillsAndNothingFollowsTheReport() {
    String ran = screen("run", descriptor, "--out", out, "--offline");
    String report = new Report(new ResultFolder(out), 0).summary();
    assertThat(ran)
        .contains("\r  0% [" + " ".repeat(28) + "] 0/27 runs")
        .containsPattern("\r100% \\[={28}] 27/27 runs.*\nRan for")
        .endsWith(report);
    assertThat(screen("merge", out, "--out", out)).endsWith(report);
  }
}
