package org.qaplab.experiment.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class OddSpacesTest extends SmallExperiment {
  /** A tilde stands for the odd space, and a slash for a line feed. */
  private Path write(String name, String text, String space) {
    return Fixtures.write(folder, name, text.replace("~", space).replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x.yaml | name:~trial/instances: [tai10a]/algorithms: [umda]                | 1 | 6
      x.yaml | instances: [tai10a] # a~b/algorithms: [umda]/runs:~1/name: a~b    | 3 | 6
      x.yaml | instances: [tai10a]/algorithms:/  -~umda/  -~mimic                | 3 | 4
      x.yaml | instances: [tai10a]/algorithms:/  - use: umda/   ~label: x        | 4 | 4
      x.yaml | instances: [tai10a]/algorithms: [{use: umda,~label: x}]           | 2 | 25
      x.yaml | instances:~tai10a/algorithms:~umda                                | 1 | 11
      x.json | {"name": "a~b",/"instances":~["tai10a"], "algorithms": ["umda"]}  | 2 | 13
      """)
  void theOneThatBreaksTheFileIsNamed(String name, String text, int line, int column) {
    Cli.run("run", write(name, text, "\u00A0"), "--dry-run")
        .assertRefused("line " + line + ":", "no-break space (U+00A0) in column " + column + " ");
    Cli.run("run", write(name, text, "\u3000"), "--dry-run")
        .assertRefused("line " + line + ":", "ideographic space");
  }

  @Test
  void aLabelKeepsItsOwn() {
    write(
        "x.yaml",
        "instances: [tai10a]/evaluations: 9/algorithms: [{use: umda, label: a~b}]",
        "\u00A0");
    runInto(out, "--shard", "1/1", "--runs", 1);
    assertThat(ManifestFile.read(out).algorithmsByLabel()).containsOnlyKeys("a\u00A0b");
  }
}
