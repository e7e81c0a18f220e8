package org.qaplab.problem.catalogue;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Csv;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** The known instances: size, best known value and checksum, but not the matrices. */
public final class Catalogue {
  /**
   * One known instance.
   *
   * @param lowerBound the highest published bound, for an open instance of QAPLIB
   * @param file OWNER/REPOSITORY/PATH of a copy to download; empty if the instance is generated
   */
  public record Entry(
      String name,
      int n,
      @Nullable Long bestKnown,
      boolean proven,
      String source,
      String checksum,
      @Nullable Long lowerBound,
      String file) {

    /** Whether it is one of QAPLIB's, which are downloaded together. */
    public boolean isInQaplib() {
      return source.startsWith("QAPLIB");
    }
  }

  /** Each problem's table is read when it is first wanted. */
  private static final Map<String, Map<String, Entry>> BY_PROBLEM = new ConcurrentHashMap<>();

  private Catalogue() {}

  public static Collection<Entry> entries(Problem problem) {
    return Collections.unmodifiableCollection(of(problem).values());
  }

  public static Optional<Entry> named(Problem problem, String name) {
    return Optional.ofNullable(of(problem).get(problem.usualName(Spelling.fold(name))));
  }

  /** The entry with the same numbers, whatever the instance is called. */
  public static Optional<Entry> withChecksum(Problem problem, String checksum) {
    return entries(problem).stream().filter(entry -> entry.checksum().equals(checksum)).findFirst();
  }

  private static Map<String, Entry> of(Problem problem) {
    String table =
        problem.equals(Problems.QAP) ? "catalogue.csv" : "catalogue-" + problem.name() + ".csv";
    return BY_PROBLEM.computeIfAbsent(table, Catalogue::load);
  }

  private static Map<String, Entry> load(String table) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    if (Catalogue.class.getResource(table) == null) {
      return entries;
    }
    for (List<String> cells : Csv.resourceRows(Catalogue.class, table)) {
      entries.put(
          cells.get(0),
          new Entry(
              cells.get(0),
              Integer.parseInt(cells.get(1)),
              number(cells.get(2)),
              Boolean.parseBoolean(cells.get(3)),
              cells.get(4),
              cells.get(5),
              number(cells.get(6)),
              cells.get(7)));
    }
    return entries;
  }

  private static @Nullable Long number(String cell) {
    return cell.isEmpty() ? null : Long.valueOf(cell);
  }
}
