package org.qaplab.experiment.descriptor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.testing.Fixtures;

class DescriptorValuesTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final InstanceLibrary library =
      InstanceLibrary.from(Map.of("QAPLAB_CACHE", "target/no-instances"), true, notes::add);

  @BeforeEach
  void writeInstances() throws IOException {
    for (String name : List.of("set/deep", "tai10a", "empty")) {
      Files.createDirectories(folder.resolve(name));
    }
    for (String name : List.of("c.dat", "a.dat", "b[1].dat", ".d.dat", "a.sln", "deep/e.dat")) {
      Fixtures.write(folder, "set/" + name, "2\n0 1\n1 0\n0 2\n2 0\n");
    }
  }

  private List<Instance> instances(String entry) {
    Path file = Fixtures.write(folder, "x.yaml", "instance: " + entry + "\n");
    return DescriptorValues.instances(
        DocumentValue.read(file).get("instance"), DocumentValue.read(file), library);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set | a b[1] c",
        "{use: set/} | a b[1] c",
        "set/*.dat | a b[1] c",
        "s?t/[ac].dat | a c",
        "set/**/*.dat | a b[1] c e",
        "set/b[1].dat | b[1]",
        "tai10a | tai10a"
      })
  void aFolderOrPatternGivesItsFilesInNameOrder(String entry, String names) {
    assertThat(instances(entry)).map(Instance::name).containsExactly(names.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dir.yaml", "glob.yaml"})
  void theyAreFoundBesideTheDescriptor(String name) {
    Path file = Path.of("src/test/resources/user-files", name);
    assertThat(
            Descriptor.read(file, Descriptor.Overrides.NONE, library, notes::add)
                .manifest()
                .instances())
        .map(InstanceEntry::name)
        .containsExactly("five");
  }

  @Test
  void aLayoutTakesItsKeysAndItsNotesReachTheUser() {
    Fixtures.write(folder, "f.csv", "from,to,flow\na,b,2\n");
    Fixtures.write(folder, "xy.csv", "x,y\n0,0\n3,4\n");
    Fixtures.write(folder, "c.csv", "0.5,9\n9,100\n");
    Instance instance =
        instances(
                "{flow: f.csv, distance: xy.csv, linear: c.csv, metric: Squared-Euclidean, mirror: flow}")
            .get(0);
    assertThat(instance.inUserUnits(instance.cost(new int[] {0, 1}))).isEqualByComparingTo("200.5");
    instances("set");
    assertThat(String.join("\n", notes)).contains("1 pair", "2 points", "left out a.sln");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set/*.txt | no file matches set/*.txt",
        "empty | has no instance files",
        "set/[a.dat | no valid pattern",
        "{use: set, optimum: 4} | is for one instance, and set has 3",
        "{use: tai10a, mirror: both} | need flow and distance",
        "{flow: f, distance: d, mirror: yes} | Valid: flow, distance, both, none"
      })
  void aFaultIsNamedWithItsLine(String entry, String cause) {
    assertThatThrownBy(() -> instances(entry)).hasMessageContainingAll("x.yaml, line 1", cause);
  }
}
