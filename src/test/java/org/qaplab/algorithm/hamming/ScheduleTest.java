package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScheduleTest {

  @Test
  void theScheduleFallsFromStartToEnd() {
    Schedule schedule = new Schedule(10, 0.25, 5.14);
    assertThat(
            new double[] {
              schedule.expectedDistance(0),
              schedule.expectedDistance(0.5),
              schedule.expectedDistance(1)
            })
        .containsExactly(
            new double[] {10, 0.25 + 9.75 / (1 + Math.exp(2.57)), 0.25}, within(1e-12));
    assertThat(new Schedule(10, 2, 0).expectedDistance(0.25)).isEqualTo(8);
  }
}
