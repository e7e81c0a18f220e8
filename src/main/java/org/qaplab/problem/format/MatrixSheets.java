package org.qaplab.problem.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.LayoutFiles.Mirror;
import org.qaplab.problem.text.Entries;

/** Puts a layout together: A is the flow between facilities, B the distance between locations. */
public final class MatrixSheets {
  private final LayoutFiles files;
  private final Sheet flowSheet;
  private final Sheet distanceSheet;
  private final String both;
  private final List<Account> accounts = new ArrayList<>();
  private final List<Sheet> perhapsLabelled = new ArrayList<>();

  private boolean areFlowsListed;

  private MatrixSheets(LayoutFiles files) {
    this.files = files;
    flowSheet = new Sheet(files.flow());
    distanceSheet = new Sheet(files.distance());
    both = files.flow() + " and " + files.distance();
    accounts.addAll(List.of(flowSheet.account, distanceSheet.account));
  }

  /** Two files as they are, with no word on what was understood. */
  public static Instance read(Path flow, Path distance) {
    return read(new LayoutFiles(flow, distance, null, null, null), note -> {}).instance();
  }

  public static Layout read(LayoutFiles files, Consumer<String> notes) {
    MatrixSheets sheets = new MatrixSheets(files);
    Layout layout = sheets.layout();
    sheets.accounts.forEach(account -> account.tell(notes));
    return layout;
  }

  private Layout layout() {
    Chart written = distances();
    Chart flow = flows(written);
    requireMatchingSizes(flow, written);
    complete(flow, written);
    Chart distance = inOrderOf(flow, written);
    Optional<Chart> linear =
        Optional.ofNullable(files.linear()).map(f -> linear(f, flow, written, distance));
    List<int[]> forbidden = linear.map(Chart::ruledOut).orElse(List.of());
    Account together = new Account(both);
    int n = distance.size();
    int count = linear.orElse(flow).size();
    if (count < n) {
      together.remark(
          "%s facilities for %s locations, of which %s will stay empty"
              .formatted(count, n, n - count));
    }
    Entries entries = new Entries();
    accounts.add(together);
    try {
      flow.addTo(entries, n);
      distance.addTo(entries, n);
      linear.ifPresent(chart -> chart.addTo(entries, n));
      String name = FilePatterns.stemOf(files.flow());
      Instance instance = entries.instance(name, 0, n, linear.isPresent(), together);
      return flow.labels().isEmpty() && distance.labels().isEmpty() && count == n
          ? new Layout(instance, List.of(), List.of(), forbidden)
          : new Layout(
              instance,
              names(flow, flowSheet).subList(0, count),
              names(distance, distanceSheet),
              forbidden);
    } catch (BadInputException e) {
      throw e.in(both);
    }
  }

  private Chart distances() {
    if (files.metric() == LayoutFiles.Metric.SHORTEST_PATH) {
      Optional<Chart> listed =
          EdgeList.in(distanceSheet, true).map(list -> list.chart(List.of(), false));
      Chart links = listed.orElseGet(() -> square(distanceSheet, true));
      if (files.mirror() == Mirror.DISTANCE || files.mirror() == Mirror.BOTH) {
        Triangles.mirror(links, distanceSheet);
      }
      Network.complete(links, distanceSheet, listed.isPresent(), files.mirror() == Mirror.NONE);
      return links;
    }
    Coordinates points = new Coordinates(distanceSheet);
    if (files.metric() != null) {
      return points.distances(files.metric());
    }
    Optional<EdgeList> list = EdgeList.in(distanceSheet, false);
    if (list.isEmpty() && points.isEvident()) {
      throw distanceSheet.fault(
          "these look like coordinates; name the metric with --metric, or metric in a descriptor"
              + " (rectilinear, euclidean, squared-euclidean or chebyshev), or, if they are pairs,"
              + " head them from, to, distance");
    }
    return list.map(edges -> edges.chart(List.of(), false))
        .orElseGet(() -> square(distanceSheet, false));
  }

  private Chart flows(Chart distance) {
    Optional<EdgeList> list = EdgeList.in(flowSheet, true);
    areFlowsListed = list.isPresent();
    if (list.isPresent()) {
      List<String> known =
          distance.labels().isEmpty() ? list.get().numbers(distance.size()) : distance.labels();
      return list.get().chart(known, true);
    }
    Chart flow = square(flowSheet, false);
    Triangles.noteBlanks(flow, flowSheet);
    return flow;
  }

  private Chart square(Sheet sheet, boolean allowsInfinity) {
    ChartReader reader = new ChartReader(sheet, IntUnaryOperator.identity(), allowsInfinity);
    if (reader.mayBeLabelled()) {
      perhapsLabelled.add(sheet);
    }
    return reader.square();
  }

  /** Equal sizes are what shows that a first row of 0, 1, 2, ... holds entries. */
  private void requireMatchingSizes(Chart flow, Chart distance) {
    if (perhapsLabelled.size() > (flow.size() == distance.size() ? 1 : 0)) {
      throw perhapsLabelled
          .get(0)
          .fault(
              "the first row and column count 0, 1, 2, ...; if they are labels, empty the corner"
                  + " cell, and if not, add labels");
    }
    if (flow.size() > distance.size()) {
      throw new BadInputException(
          "%s: the matrices differ in size: %s facilities do not fit in %s locations"
              .formatted(both, flow.size(), distance.size()));
    }
  }

  private void complete(Chart flow, Chart distance) {
    Mirror mirror = files.mirror();
    if (mirror == Mirror.FLOW || mirror == Mirror.BOTH) {
      Triangles.mirror(flow, flowSheet);
    } else if (mirror == null && Triangles.isOneSided(flow)) {
      flowSheet.account.remark(
          "one triangle is empty, so each pair counts once; --mirror flow counts it twice");
    }
    if (mirror == Mirror.DISTANCE || mirror == Mirror.BOTH) {
      Triangles.mirror(distance, distanceSheet);
    }
    if (mirror == Mirror.NONE) {
      Triangles.noteBlanks(distance, distanceSheet);
      return;
    }
    Triangles.completeDistances(distance, distanceSheet);
    if (Triangles.isOneSided(distance)) {
      distanceSheet.account.remark(
          "warning: one triangle is zero, so every trip in that direction is free; --mirror"
              + " distance (in a descriptor, mirror: distance) copies the other triangle, and"
              + " --mirror none keeps the zeros");
    }
  }

  /** Locations named after the facilities are today's layout, which becomes the identity. */
  private Chart inOrderOf(Chart flow, Chart distance) {
    List<String> facilities = Chart.folded(flow.labels());
    List<String> locations = Chart.folded(distance.labels());
    List<Integer> found =
        facilities.stream().map(locations::indexOf).filter(i -> i >= 0).distinct().toList();
    if (IntStream.range(0, found.size()).allMatch(i -> found.get(i) == i)) {
      return distance;
    }
    if (found.size() < facilities.size()) {
      distanceSheet.account.remark("only some labels are the flows', so none are matched");
      return distance;
    }
    distanceSheet.account.remark("put in the order of the flows' labels");
    int[] order =
        IntStream.concat(found.stream().mapToInt(i -> i), IntStream.range(0, distance.size()))
            .distinct()
            .toArray();
    return distance.select(order, order);
  }

  /** A row for each facility and a column for each location, as the distance file has them. */
  private Chart linear(Path file, Chart flows, Chart written, Chart distance) {
    Sheet sheet = new Sheet(file);
    accounts.add(sheet.account);
    // A list of pairs does not say how many facilities there are; the rows of this chart do.
    int least = areFlowsListed ? flows.extent() : flows.size();
    IntPredicate isCount = rows -> rows >= least && rows <= flows.size();
    Chart chart =
        new ChartReader(sheet, rows -> isCount.test(rows) ? distance.size() : -1, true).rectangle();
    int[] facilities =
        Permutations.identity(
            isCount.test(chart.size()) && chart.width() == distance.size()
                ? chart.size()
                : flows.size());
    Chart flow = flows.select(facilities, facilities);
    if (!isNamedLike(chart.labels(), flow)
        && isNamedLike(chart.columnLabels(), flow)
        && isNamedLike(chart.labels(), distance)) {
      sheet.account.remark("the facilities are in the columns");
      chart = chart.transposed();
    }
    if (chart.size() != flow.size() || chart.width() != distance.size()) {
      throw sheet.fault(
          "linear costs need a row for each of %s facilities and a column for each of %s locations, not %s and %s"
              .formatted(flow.size(), distance.size(), chart.size(), chart.width()));
    }
    if (chart.hasBlanks()) {
      sheet.account.remark("blanks and dashes count as 0");
    }
    if (!chart.ruledOut().isEmpty()) {
      sheet.account.remark(
          "X, NA or inf forbids " + Formats.count(chart.ruledOut().size(), "placement"));
    }
    boolean followsFile =
        !distance.labels().equals(written.labels()) && !isNamedLike(chart.columnLabels(), distance);
    return chart.select(
        order(chart.labels(), flow, sheet),
        order(followsFile ? written.labels() : chart.columnLabels(), distance, sheet));
  }

  private static boolean isNamedLike(List<String> labels, Chart other) {
    return Chart.folded(labels).stream().anyMatch(Chart.folded(other.labels())::contains);
  }

  /** Where each of the other chart's labels stands among these. */
  private static int[] order(List<String> labels, Chart other, Sheet sheet) {
    List<String> own = Chart.folded(labels);
    List<String> wanted = Chart.folded(other.labels());
    if (!isNamedLike(labels, other) || own.equals(wanted)) {
      if (!own.isEmpty() && !wanted.isEmpty() && !own.equals(wanted)) {
        sheet.account.remark(Formats.some(labels) + " stand for " + Formats.some(other.labels()));
      }
      return Permutations.identity(other.size());
    }
    return Chart.places(
        other.labels(),
        labels,
        i -> sheet.fault("'" + other.nameOf(i) + "' has no row or column of its own"));
  }

  /** One line of text for each item, and no two alike. */
  private static List<String> names(Chart chart, Sheet sheet) {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < chart.size(); i++) {
      String name = chart.nameOf(i).replaceAll("\\p{Cntrl}+", " ");
      if (name.contains("\uFFFD")) {
        sheet.account.remark("some labels are not valid UTF-8; save the file as UTF-8");
      }
      while (name.isEmpty() || !taken.add(name)) {
        name = (name + " (" + (i + 1) + ")").strip();
      }
      names.add(name);
    }
    return names;
  }
}
