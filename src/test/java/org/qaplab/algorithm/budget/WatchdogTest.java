package org.qaplab.algorithm.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.qaplab.io.system.Checkpoint;

class WatchdogTest {
  private final AtomicLong nanos = new AtomicLong();
  private final AtomicInteger readings = new AtomicInteger();
  private final AtomicBoolean stop = new AtomicBoolean();

  private Watchdog watchdog(long evaluations, double seconds) {
    return new Watchdog(
        evaluations,
        seconds,
        () -> {
          readings.incrementAndGet();
          return nanos.get();
        },
        stop::get);
  }

  private long chargeUntilRefused(Watchdog watchdog, Runnable between) {
    watchdog.runHere(
        () -> {
          while (true) {
            between.run();
            watchdog.allowance().charge(1);
          }
        });
    return watchdog.allowance().charged();
  }

  @Test
  void slowEvaluationsEndOnTheDot() {
    assertThat(chargeUntilRefused(watchdog(1000, 1), () -> nanos.addAndGet(10_000_000)))
        .isEqualTo(100);
  }

  @Test
  void quickEvaluationsSeldomReadTheClock() {
    assertThat(chargeUntilRefused(watchdog(1_000_000, 0.01), () -> nanos.addAndGet(1000)))
        .isBetween(10_000L, 10_064L);
    assertThat(readings.get()).isBetween(10_000 / 64, 10_000 / 50);
  }

  @Test
  void aCallerThatMayBeSlowIsCheckedEveryTime() {
    Watchdog watchdog = watchdog(1_000_000, 0.01);
    Runnable between =
        () -> {
          nanos.addAndGet(1000);
          watchdog.allowance().checkAtNextCharge();
        };
    assertThat(chargeUntilRefused(watchdog, between)).isEqualTo(10_000);
  }

  @Test
  void aWishToStopIsSeenWithin64Evaluations() {
    Watchdog watchdog = watchdog(1000, Double.POSITIVE_INFINITY);
    assertThat(chargeUntilRefused(watchdog, () -> stop.set(watchdog.allowance().charged() > 0)))
        .isEqualTo(65);
    assertThat(watchdog.poll()).isFalse();
  }

  @Test
  void progressIsTheLargerOfTheTwoShares() {
    Allowance allowance = watchdog(100, 2).allowance();
    allowance.charge(25);
    assertThat(allowance.progress()).isEqualTo(0.25);
    nanos.set(1_000_000_000);
    assertThat(allowance.progress()).isEqualTo(0.5);
    allowance.restartClock();
    assertThat(allowance.progress()).isEqualTo(0.25);
    nanos.set(9_000_000_000L);
    assertThat(allowance.progress()).isOne();
  }

  @Test
  void aCheckpointSparesARunThatHasNothingYet() {
    Watchdog watchdog = watchdog(100, 1);
    List<Long> passed = new ArrayList<>();
    stop.set(true);
    watchdog.runHere(
        () -> {
          for (int round = 0; round < 3; round++) {
            Checkpoint.before(Long.MAX_VALUE);
            passed.add(watchdog.allowance().charged());
            watchdog.allowance().charge(1);
          }
        });
    assertThat(passed).containsExactly(0L);
    Checkpoint.before(Long.MAX_VALUE);
  }

  @Test
  void aSearchThatWasLeftBehindStopsAtItsNextCheckpoint() throws InterruptedException {
    Watchdog watchdog = watchdog(100, 1);
    CountDownLatch stopped = new CountDownLatch(1);
    nanos.set(2_200_000_000L);
    watchdog.supervise(
        () -> {
          try {
            while (true) {
              Checkpoint.before(Long.MAX_VALUE);
            }
          } finally {
            stopped.countDown();
          }
        });
    assertThat(stopped.await(20, TimeUnit.SECONDS)).isTrue();
    assertThat(watchdog.poll()).isFalse();
  }

  @Test
  void aSearchThatIgnoresAWishToStopIsLeftBehind() {
    Watchdog watchdog = watchdog(100, Double.POSITIVE_INFINITY);
    Semaphore release = new Semaphore(0);
    watchdog.supervise(
        () -> {
          watchdog.allowance().charge(1);
          stop.set(true);
          release.acquireUninterruptibly();
        });
    assertThat(watchdog.hasEnded()).isTrue();
    release.release();
  }
}
