package org.qaplab.io.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Processes;

class SubprocessTest {
  /** A plain child, one whose parent has ended, and one in a process group of its own. */
  private static final String CHILDREN =
      "sleep 60 & echo $! >> pids; (sleep 60 & echo $! >> pids); set -m; sleep 60 & echo $! >> pids;";

  @TempDir Path folder;

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"exit 0, 60, false", "exit 3, 60, false", "sleep 60, 1, true"})
  void backgroundChildrenEndWithTheProgram(String end, int seconds, boolean timedOut)
      throws IOException, InterruptedException {
    Subprocess.Ending ending =
        Subprocess.runContained(
            List.of("bash", "-c", CHILDREN + "echo answer;" + end),
            folder,
            Duration.ofSeconds(seconds));
    assertThat(ending.timedOut()).isEqualTo(timedOut);
    assertThat(ending.stdout()).isEqualTo("answer\n");
    Processes.assertAllEnd(folder.resolve("pids"));
  }

  @Test
  void theEnvironmentCanBeEdited() throws IOException {
    Subprocess.Ending ending =
        Subprocess.run(
            List.of("sh", "-c", "echo $ADDED"),
            folder,
            Duration.ofMinutes(1),
            environment -> environment.put("ADDED", "value"));
    assertThat(ending.stdout()).isEqualTo("value\n");
  }

  @Test
  void aNameIsTriedWithWindowsEndings() {
    Path program = Fixtures.write(folder, "bin/solver.exe", "");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    String path = folder.resolve("bin").toString();
    Executables windows = new Executables(path, ".COM;.EXE");
    for (String name : List.of("solver", "solver.exe", "./bin/solver")) {
      assertThat(windows.find(name, folder)).contains(program);
    }
    assertThat(new Executables(path, "").find("solver", folder)).isEmpty();
  }
}
