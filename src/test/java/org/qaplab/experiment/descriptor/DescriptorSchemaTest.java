package org.qaplab.experiment.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.testing.Fixtures;
import org.qaplab.tuning.TuningPlan;

/** An independent validator judges descriptors by the schemas, and the readers must agree. */
class DescriptorSchemaTest {
  private static final Schema EXPERIMENTS = schema("schema");
  private static final Schema TUNINGS = schema("schema", "--tuning");
  private static final InstanceLibrary LIBRARY = InstanceLibrary.from(Map.of(), true, note -> {});

  @TempDir Path folder;

  private static Schema schema(Object... command) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Cli.succeed(command).out());
  }

  private static boolean accepts(Schema schema, String text) {
    return schema.validate(text, InputFormat.YAML).isEmpty();
  }

  /** The lines of the base, with the one of the same key replaced. */
  private static String with(String line, String... base) {
    String key = line.substring(0, line.indexOf(':') + 1);
    return Stream.concat(Stream.of(base).filter(other -> !other.startsWith(key)), Stream.of(line))
        .collect(Collectors.joining("\n"));
  }

  private boolean isRead(String text, Consumer<Path> reader) {
    try {
      reader.accept(Fixtures.write(folder, "x.yaml", text));
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }

  @Test
  void everyShippedDescriptorFitsItsSchemaAndNotTheOther() {
    List<File> files =
        Stream.of(
                "experiments",
                "experiments/equal-tuning",
                "examples/java-plugin",
                "examples/external-program")
            .flatMap(name -> Stream.of(new File(name).listFiles()))
            .filter(file -> file.getName().endsWith(".yaml"))
            .toList();
    assertThat(files).hasSizeGreaterThan(9);
    for (File file : files) {
      String text = Fixtures.read(file.toPath());
      boolean tuning = text.contains("\nparameters:");
      assertThat((tuning ? TUNINGS : EXPERIMENTS).validate(text, InputFormat.YAML))
          .as(file.toString())
          .isEmpty();
      assertThat(accepts(tuning ? EXPERIMENTS : TUNINGS, text)).as(file.toString()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | evaluations: 1000*n^2
          true  | evaluations: 10 n²
          true  | evaluations: n*n/2
          true  | evaluations: 0.5*N**3
          true  | evaluations: "1e6"
          true  | evaluations: 1
          false | evaluations: banana
          false | evaluations: ""
          false | evaluations: 0
          false | evaluations: 0*n
          false | evaluations: 2.5
          false | evaluations: -5*n
          false | evaluations: n^9
          true  | instances: tai10a
          false | instances: []
          false | instances: [{use: tai10a, optimum: 1, best-known: 1}]
          false | instances: [{flow: f.csv}]
          true  | algorithms: [{use: hamming-kmm, population: 10*n, gamma: 2.5, as-published: true}]
          false | algorithms: [{use: hamming-kmm, population: -5}]
          false | algorithms: [{use: hamming-kmm, population: -5*n}]
          false | algorithms: [{use: hamming-kmm, population: 10.5}]
          false | algorithms: [{use: hamming-kmm, population: 2000000000}]
          false | algorithms: [{use: hamming-kmm, population: many}]
          false | algorithms: [{use: hamming-kmm, as-published: 3}]
          false | algorithms: [{use: umda, gamma: 2}]
          false | algorithms: [{use: other}]
          false | algorithms: [other]
          true  | algorithms: [{label: x, command: [sh, "{seed32}"], anytime: false, same-in-any-folder: true}]
          false | algorithms: [{label: x, command: [sh], anytime: 3}]
          false | runs: 0
          false | time-limit: 0
          false | other: 1
          """)
  void experimentsAreJudgedAsTheReaderJudgesThem(boolean sound, String line) {
    String text = with(line, "instances: [tai10a]", "algorithms: [umda]");
    assertThat(accepts(EXPERIMENTS, text)).as("the schema").isEqualTo(sound);
    assertThat(
            isRead(
                text,
                file -> Descriptor.read(file, Descriptor.Overrides.NONE, LIBRARY, note -> {})))
        .as("the reader")
        .isEqualTo(sound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | algorithm: {use: hamming-kmm, population: 50}
          false | algorithm: {use: hamming-kmm, population: -5}
          false | algorithm: {use: umda}
          false | algorithm: umda
          false | algorithm: other
          true  | parameters: {population: {min: 30, max: 80, scale: log}}
          false | parameters: {population: {min: -5, max: 80}}
          true  | parameters: {population: {min: n/2, max: 30*n, scale: log}}
          false | parameters: {population: {min: many, max: 30*n}}
          false | parameters: {population: {min: -2*n, max: 30*n}}
          false | parameters: {gamma: {min: 1}}
          false | parameters: {gamma: {min: 1, max: 2, scale: cubic}}
          false | parameters: {as-published: {min: 0, max: 1}}
          false | parameters: {}
          true  | trials: 500
          false | trials: 501
          false | batch: 65
          false | validation-runs: 1
          false | evaluations: banana
          false | time-limit: 5
          """)
  void tuningsAreJudgedAsTheReaderJudgesThem(boolean sound, String line) {
    String text =
        with(
            line,
            "instances: [tai10a]",
            "algorithm: hamming-kmm",
            "parameters: {gamma: {min: 1, max: 2}}");
    assertThat(accepts(TUNINGS, text)).as("the schema").isEqualTo(sound);
    assertThat(isRead(text, file -> TuningPlan.read(file, LIBRARY)))
        .as("the reader")
        .isEqualTo(sound);
  }

  @Test
  void layoutsFoldersAndPatternsAreKnown() {
    String text =
        """
        algorithms: [umda]
        instances: [set, set/*.dat, {flow: f, distance: d, linear: c, metric: chebyshev, mirror: both}]
        """;
    assertThat(accepts(EXPERIMENTS, text)).isTrue();
    for (String word : List.of("chebyshev", "both", "linear")) {
      assertThat(accepts(EXPERIMENTS, text.replace(word, "other"))).as(word).isFalse();
    }
  }
}
