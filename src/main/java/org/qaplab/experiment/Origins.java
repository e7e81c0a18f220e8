package org.qaplab.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Works out where the algorithms of a folder came from, if it does not say. That must be done
 * before it is compared or extended, while its list of jars is still the one that made its runs.
 */
public final class Origins {
  private Origins() {}

  /**
   * The manifest with each supplier and program checksum that can still be found.
   *
   * @param otherJars where to look for a jar that has been moved
   */
  public static Manifest filledIn(Manifest manifest, List<String> otherJars) {
    StoredSolvers solvers =
        new StoredSolvers(
            manifest.plugins().stream().map(jar -> located(Path.of(jar), otherJars)).toList());
    return manifest.withAlgorithms(
        manifest.algorithms().stream().map(entry -> filledIn(entry, solvers)).toList());
  }

  private static AlgorithmEntry filledIn(AlgorithmEntry entry, StoredSolvers solvers) {
    ExternalProgram program = entry.external();
    if (program != null) {
      return program.checksum() == null ? entry.withProgram(program.withChecksumOfToday()) : entry;
    }
    return entry.supplier() == null
        ? solvers.likeliest(entry).map(entry::suppliedAs).orElse(entry)
        : entry;
  }

  private static Path located(Path jar, List<String> otherJars) {
    return Files.exists(jar)
        ? jar
        : otherJars.stream()
            .map(Path::of)
            .filter(other -> Objects.equals(other.getFileName(), jar.getFileName()))
            .filter(Files::exists)
            .findFirst()
            .orElse(jar);
  }
}
