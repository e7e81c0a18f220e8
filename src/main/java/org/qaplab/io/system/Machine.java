package org.qaplab.io.system;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** What this build and this computer are. */
public final class Machine {
  private Machine() {}

  public static String version() {
    return buildProperty("version");
  }

  public static String commit() {
    return buildProperty("commit");
  }

  public static String jvm() {
    return System.getProperty("java.vm.name") + " " + Runtime.version();
  }

  public static String cpu() {
    return cpuInfo("model name").orElse(System.getProperty("os.arch"));
  }

  /** Whether Linux lists the CPU feature; false on other systems. */
  public static boolean cpuHas(String flag) {
    return (" " + cpuInfo("flags").orElse("") + " ").contains(" " + flag + " ");
  }

  private static Optional<String> cpuInfo(String key) {
    try (BufferedReader in = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(key)) {
          return Optional.of(line.substring(line.indexOf(':') + 1).strip());
        }
      }
      return Optional.empty();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  private static String buildProperty(String key) {
    try (InputStream in = requireNonNull(Machine.class.getResourceAsStream("build.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return properties.getProperty(key, "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
