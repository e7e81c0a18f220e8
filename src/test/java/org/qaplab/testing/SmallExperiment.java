package org.qaplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;

/** A descriptor of 27 quick runs in a fresh folder, for tests to run, edit and damage. */
public abstract class SmallExperiment {
  protected static final String DESCRIPTOR =
      """
      instances: [tai10a, tai12a, own.dat]
      algorithms:
        - {use: hamming-kmm, population: 60, as-published: true}
        - umda
        - cayley-mgmm
      runs: 3
      seed: 7
      evaluations: 20*n^2
      """;

  @TempDir protected Path folder;
  protected Path descriptor;
  protected Path out;

  @BeforeEach
  protected void writeDescriptor() {
    Fixtures.write(folder, "own.dat", Fixtures.awkward(6, 1).toQaplibText());
    descriptor = Fixtures.write(folder, "x.yaml", DESCRIPTOR);
    out = folder.resolve("out");
  }

  protected Cli runInto(Path target, Object... options) {
    return Cli.succeed(
        Stream.concat(Stream.of("run", descriptor, "--out", target), Stream.of(options)).toArray());
  }

  protected List<String> undisturbed() {
    runInto(folder.resolve("undisturbed"), "--threads", 1);
    return Fixtures.runsWithoutSeconds(folder.resolve("undisturbed"));
  }

  protected void edit(Path file, UnaryOperator<String> change) {
    Fixtures.write(
        file.getParent(), file.getFileName().toString(), change.apply(Fixtures.read(file)));
  }

  /** Refused for that cause, with every file and folder of the test as it was. */
  protected void assertRefusedUntouched(Supplier<Cli> command, String cause) {
    Map<Path, Integer> before = contents();
    Cli refused = command.get();
    assertThat(refused.err().lines().toList())
        .last()
        .asString()
        .startsWith("qaplab: ")
        .contains(cause);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(contents()).isEqualTo(before);
  }

  /** Apart from where stand-ins note their calls. */
  private Map<Path, Integer> contents() {
    Map<Path, Integer> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.filter(one -> !one.toString().endsWith(".calls")).toList()) {
        contents.put(path, Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  /** Makes a manifest or tuning.json what it was before it said where algorithms come from. */
  protected void forgetOrigins(Path file) {
    edit(
        file,
        text ->
            text.replaceAll(
                    ",\\s*\"(supplier|anytime|same_in_any_folder)\" : (\"[^\"]*\"|\\w+)", "")
                .replaceAll("(\"timeout\" : [0-9.]+),\\s*\"checksum\" : [\"\\w]+", "$1"));
    assertThat(file).content().doesNotContain("supplier", "anytime");
  }
}
