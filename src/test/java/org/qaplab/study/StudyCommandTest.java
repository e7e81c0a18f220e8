package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.io.system.Subprocess;
import org.qaplab.testing.Fixtures;
import picocli.CommandLine;

class StudyCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time-share --sizes 10 --repeats 2 | tai10a,10,paper,full-sum,2,",
        "scaling --instance tai20a --sizes 10,20 --evaluations 2000 | tai20a,20,",
        "differing-terms --sizes 8 --samples 20 | 8,hamming,2,28,28,28",
        "smoothness --instances tai10a --optima 2 --samples 5 | tai10a,ulam,9,",
        "model --sizes 4 --thetas 0 | 4,0,4,0.375,",
        "theta-response --instances tai10a --optima 2 | tai10a,0,9,",
        "ablation --results src/test/resources/format-1 | hamming-kmm,true,4,2,"
      })
  void aStudyWritesItsTableAndPictures(String command, String row) throws IOException {
    Cli.succeed(
        Stream.of(
                Stream.of("study"),
                Arrays.stream(command.split(" ")),
                Stream.of("--out", folder.toString()))
            .flatMap(s -> s)
            .toArray());
    String name = command.substring(0, command.indexOf(' '));
    assertThat(Fixtures.read(folder.resolve(name + ".csv"))).contains("\n" + row);
    assumeTrue(
        Files.exists(folder.resolve(name + ".png")) || Subprocess.find("fc-list").isPresent(),
        "needs fonts");
    assertThat(ImageIO.read(folder.resolve(name + ".png").toFile()).getWidth()).isGreaterThan(1000);
    assertThat(Fixtures.read(folder.resolve(name + ".svg"))).contains("<svg", "<path");
  }

  @Test
  void missingInstancesAreSkippedWithAdvice() {
    Cli smoothness =
        Cli.succeed("study", "smoothness", "--optima", 1, "--samples", 2, "--out", folder);
    assertThat(smoothness.err()).contains("Skipped: the instance tai27e02", "QAPLAB_INSTANCES");
    assertThat(smoothness.out()).contains("tai36a");
    assertThat(Cli.succeed("study", "theta-response", "--out", folder).err())
        .contains("tai125e01", "theta-response was not made");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time-share --sizes 10 --repeats 0 | --repeats must be from 1 to 1000, not 0",
        "scaling --instance tai10a --sizes 11 | tai10a has no submatrix of size 11",
        "differing-terms --sizes 1 | --sizes must be from 2 to 2000, not 1",
        "smoothness --instances tai10a --optima 5001 | --optima must be from 1 to 5000",
        "model --gamma 41 | from 0 to 40"
      })
  void anOptionOutOfRangeIsRefused(String command, String cause) {
    Cli.run(
            Stream.concat(
                    Arrays.stream(("study " + command + " --out").split(" ")), Stream.of(folder))
                .toArray())
        .assertRefused(cause);
  }

  @Test
  void everyStudyHasASubcommandAndARowInTheManual() {
    String help = Cli.succeed("study", "--help").out();
    String manual = Fixtures.read(Path.of("docs/studies.md"));
    for (Study study : Study.all()) {
      String name = new CommandLine(study).getCommandName();
      assertThat(help).contains("\n  " + name + " ");
      assertThat(manual).contains("\n| `" + name + "` |");
    }
  }

  @Test
  void figuresRefusesAFolderItCannotWriteOnce() {
    Path file = Fixtures.write(folder, "taken", "");
    Cli.run("figures", "--offline", "--out", file).assertRefused("taken");
  }
}
