package org.qaplab.problem.catalogue;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Csv;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** The known instances: size, best known value and checksum, but not the matrices. */
public final class Catalogue {
  /** One known instance. */
  public record Entry(
      String name,
      int n,
      @Nullable Long bestKnown,
      boolean proven,
      String source,
      String checksum) {

    /** Whether it is one of QAPLIB's, which can be downloaded. */
    public boolean isInQaplib() {
      return source.startsWith("QAPLIB");
    }
  }

  private static final Map<String, Entry> ENTRIES = load();

  private Catalogue() {}

  public static Collection<Entry> entries(Problem problem) {
    return Collections.unmodifiableCollection(of(problem).values());
  }

  public static Optional<Entry> named(Problem problem, String name) {
    return Optional.ofNullable(of(problem).get(Spelling.fold(name)));
  }

  /** The entry with the same numbers, whatever the instance is called. */
  public static Optional<Entry> withChecksum(Problem problem, String checksum) {
    return entries(problem).stream().filter(entry -> entry.checksum().equals(checksum)).findFirst();
  }

  private static Map<String, Entry> of(Problem problem) {
    return problem.equals(Problems.QAP) ? ENTRIES : Map.of();
  }

  private static Map<String, Entry> load() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (List<String> cells : Csv.resourceRows(Catalogue.class, "catalogue.csv")) {
      entries.put(
          cells.get(0),
          new Entry(
              cells.get(0),
              Integer.parseInt(cells.get(1)),
              cells.get(2).isEmpty() ? null : Long.valueOf(cells.get(2)),
              Boolean.parseBoolean(cells.get(3)),
              cells.get(4),
              cells.get(5)));
    }
    return entries;
  }
}
