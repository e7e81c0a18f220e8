package org.qaplab.algorithm.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Rehearsals on a clock and a JIT that the test moves. */
class WarmUpTest {
  private long nanos;
  private long compilingMillis;
  private long nanosPerRun = 100_000_000;
  private final WarmUp warmUp = new WarmUp(() -> nanos, () -> compilingMillis);

  private int runs(String code, IntToDoubleFunction rate, IntPredicate compiles) {
    int[] made = {0};
    warmUp.run(
        code,
        (seconds, seed) -> {
          nanos += nanosPerRun;
          compilingMillis += compiles.test(++made[0]) ? 200 : 0;
          return rate.applyAsDouble(made[0]);
        });
    return made[0];
  }

  @Test
  void codeIsWarmedAtLengthOnlyOnce() {
    assertThat(runs("a", run -> 100 + run % 2 * 20, run -> false)).isEqualTo(7);
    assertThat(runs("a", run -> 100, run -> false)).isEqualTo(3);
    assertThat(runs("b", run -> 100, run -> false)).isEqualTo(7);
  }

  @Test
  void itGoesOnWhileTheRateRises() {
    assertThat(runs("a", run -> Math.pow(2, Math.min(run, 30)), run -> false)).isEqualTo(36);
  }

  @Test
  void itGoesOnWhileTheJitWorksThoughTheRateStandsStill() {
    assertThat(runs("a", run -> 100, run -> run <= 25)).isEqualTo(31);
  }

  @Test
  void itWaitsForARateThatHasFallenToComeBack() {
    assertThat(runs("a", run -> run >= 5 && run < 10 ? 1 : 100, run -> false)).isEqualTo(10);
  }

  @Test
  void itGivesUpOnARateThatNeverSettlesAndOnRunsThatTakeLong() {
    assertThat(runs("a", run -> Math.pow(2, run), run -> false)).isEqualTo(150);
    nanosPerRun = 3_000_000_000L;
    assertThat(runs("b", run -> 100, run -> true)).isEqualTo(1);
  }
}
