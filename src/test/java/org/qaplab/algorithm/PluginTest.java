package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

/** Builds the example plug-in's jar as a user would, and loads it. */
class PluginTest {
  private static final Path EXAMPLE = Path.of("examples/java-plugin");
  private static final String SERVICES = "META-INF/services/org.qaplab.algorithm.Algorithm";
  @TempDir Path folder;

  private Path jar(String services, String climbersName) throws IOException {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    Arrays.stream(EXAMPLE.resolve("example").toFile().listFiles())
        .map(
            file ->
                Fixtures.write(
                    folder,
                    file.getName(),
                    Fixtures.read(file.toPath()).replace("hill-climber", climbersName)))
        .forEach(file -> arguments.add(file.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    Fixtures.write(classes, SERVICES, services);
    Path jar = folder.resolve("plugin.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "-cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  @Test
  void theExamplesAlgorithmsLoadAndFindTheOptimum() throws IOException {
    Path jar = jar(Fixtures.read(EXAMPLE.resolve(SERVICES)), "hill-climber");
    for (String name : List.of("hill-climber", "kicked-descent")) {
      assertThat(Cli.succeed("solve", "tai10a", "--plugin", jar, "--algorithm", name).out())
          .contains("135028 (0.000 %", "100000 (100000 charged)");
    }
  }

  @Test
  void aClassThatIsNotInTheJarIsNamed() throws IOException {
    Cli.run("algorithms", "--plugin", jar("example.Missing\n", "hill-climber"))
        .assertRefused("cannot load a plug-in", "example.Missing");
  }

  @Test
  void aPlugInKeepsANameThatALaterReleaseTookButNoOther() throws IOException {
    Path jar = jar("example.HillClimber\n", "memetic");
    assertThat(Cli.succeed("algorithms", "memetic", "--plugin", jar).out())
        .contains("Random swaps with restarts");
    Path descriptor =
        Fixtures.write(
            folder,
            "x.yaml",
            "plugins: [plugin.jar]\ninstances: [tai10a]\nalgorithms: [memetic]\nruns: 1\nevaluations: 500");
    Cli.succeed("run", descriptor, "--out", folder.resolve("out"));
    assertThat(Cli.succeed("verify", folder.resolve("out")).out()).contains("1 replayed, 0 faults");
    Cli.run("algorithms", "--plugin", jar("example.HillClimber\n", "robust-tabu"))
        .assertRefused("two algorithms are named 'robust-tabu'");
  }
}
