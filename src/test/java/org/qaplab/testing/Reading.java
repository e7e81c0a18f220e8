package org.qaplab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceSource;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** What a problem makes of a text, in which | stands for a line break. */
public record Reading(Instance instance, String notes) {
  /** Also checks that a result folder's copy would read back as the same instance. */
  public static Reading of(String name, String text) {
    Problem problem = Problems.standard().get(name);
    List<String> notes = new ArrayList<>();
    Instance instance =
        new InstanceSource(Path.of("x.txt"), text.replace('|', '\n'), -1)
            .readAs(problem, notes::add);
    Instance copy =
        new InstanceSource(Path.of("x.dat"), Definition.of(instance).text(), -1)
            .readAs(problem, note -> assertThat(note).isNull());
    assertThat(copy.checksum()).isEqualTo(instance.checksum());
    assertThat(copy.decimals()).isEqualTo(instance.decimals());
    return new Reading(instance, String.join("\n", notes));
  }

  public static void assertRefused(String problem, String text, String cause) {
    assertThatThrownBy(() -> of(problem, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("x.txt")
        .hasMessageContaining(cause);
  }

  public String text() {
    return Definition.of(instance).text().replace('\n', '|');
  }

  /** With no note at all if none is expected. */
  public void assertIs(String canonicalText, String note) {
    assertThat(text()).isEqualTo(canonicalText);
    if (note == null) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes).contains(note);
    }
  }
}
