package org.qaplab.testing;

import java.nio.file.Path;
import java.util.List;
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
}
