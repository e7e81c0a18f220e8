package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParameterTest {
  private static final Parameter COUNT = Parameter.integer("count", "n/4", 2, 10, "how many");
  private static final Parameter SHARE = Parameter.real("share", "0.50", 0, 1, "how much");
  private static final Parameter LOUD = Parameter.toggle("loud", "whether");

  @Test
  void aParameterTellsWhatWasDeclared() {
    assertThat(
            List.of(
                COUNT.name(),
                COUNT.kind(),
                COUNT.defaultValue(),
                COUNT.min(),
                COUNT.max(),
                COUNT.description()))
        .containsExactly("count", Parameter.Kind.INTEGER, "0.25*n", 2.0, 10.0, "how many");
    assertThat(List.of(SHARE.defaultValue(), LOUD.defaultValue())).containsExactly("0.5", "false");
  }

  @Test
  void aRangeIncludesItsEndsAndOnlyIntegersAreRounded() {
    assertThat(List.of(COUNT.valueAt("0.25*n", 7), COUNT.valueAt("0.25*n", 41)))
        .containsExactly(2.0, 10.0);
    assertThat(SHARE.valueAt("0.25*n", 3)).isEqualTo(0.75);
    assertThatThrownBy(() -> COUNT.valueAt("0.25*n", 44))
        .hasMessage("count must be from 2 to 10, not 0.25*n at n = 44");
    assertThatThrownBy(() -> COUNT.valueAt("1", 44))
        .hasMessage("count must be from 2 to 10, not 1");
    assertThatThrownBy(() -> COUNT.canonical("2.5")).hasMessageContaining("not a whole number");
  }

  @Test
  void aSwitchTakesTheUsualWords() {
    assertThat(
            Stream.of("Yes", "on", "NO", "off").map(word -> LOUD.valueAt(LOUD.canonical(word), 5)))
        .containsExactly(1.0, 1.0, 0.0, 0.0);
    assertThatThrownBy(() -> LOUD.canonical("maybe")).hasMessageContaining("maybe");
  }

  @Test
  void aBudgetIsAFormulaATimeOrBoth() {
    assertThat(Budget.of(null, null, 3)).isEqualTo(Budget.ofEvaluations(9000));
    assertThat(Budget.of(null, 1e9, 3)).isEqualTo(Budget.ofSeconds(1e9));
    assertThat(Budget.of("1e15", 2.0, 3)).isEqualTo(new Budget(1_000_000_000_000_000L, 2));
    assertThatThrownBy(() -> Budget.of("1e15*n", null, 3)).hasMessageContaining("up to 10^15");
    assertThatThrownBy(() -> Budget.of("2.5", null, 3)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> Budget.of(null, 2e9, 3)).hasMessageContaining("at most 10^9");
    assertThatThrownBy(() -> Budget.ofSeconds(0)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> Budget.ofEvaluations(0)).hasMessageContaining("at least 1");
  }
}
