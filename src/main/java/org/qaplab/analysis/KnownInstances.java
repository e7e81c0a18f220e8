package org.qaplab.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;

/** What the catalogue knows of the names in a user's table of scores. */
public final class KnownInstances {
  private KnownInstances() {}

  public static boolean has(String name) {
    return entry(name).isPresent();
  }

  public static OptionalDouble bestKnown(String name) {
    return entry(name).map(Catalogue.Entry::bestKnown).stream()
        .mapToDouble(Long::doubleValue)
        .findFirst();
  }

  /** Scripts often name an instance by its file. */
  private static Optional<Catalogue.Entry> entry(String name) {
    return Catalogue.named(Problems.QAP, name.replaceAll("(?i)^.*[/\\\\]|\\.(dat|txt|qap)$", ""));
  }
}
