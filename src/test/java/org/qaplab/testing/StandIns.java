package org.qaplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Shell scripts that take the place of other people's programs. */
public final class StandIns {
  private StandIns() {}

  public static void write(Path folder, String name, String body) {
    assertThat(
            Fixtures.write(folder, name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }
}
