package org.qaplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Watches processes that wrote their ids into a file, one a line. Linux only. */
public final class Processes {
  private Processes() {}

  public static List<String> listedIn(Path file) {
    return Files.exists(file) ? Fixtures.read(file).lines().toList() : List.of();
  }

  public static void assertAllEnd(Path file) throws InterruptedException {
    await(() -> listedIn(file).stream().noneMatch(Processes::isRunning));
    assertThat(listedIn(file)).isNotEmpty().noneMatch(Processes::isRunning);
  }

  /** Gives up after 20 seconds. */
  public static void await(BooleanSupplier condition) throws InterruptedException {
    for (int look = 0; look < 2000 && !condition.getAsBoolean(); look++) {
      Thread.sleep(10);
    }
  }

  /** In a container nobody may collect an ended orphan, and Java then takes it as alive. */
  private static boolean isRunning(String pid) {
    try {
      return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
    } catch (IOException gone) {
      return false;
    }
  }
}
