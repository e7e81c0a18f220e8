package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.qaplab.io.Limits;

/** Turns the links of a network into the lengths of the shortest paths between all its places. */
final class Network {
  private record Step(int place, long length) {}

  private final List<List<Step>> links = new ArrayList<>();
  private final int decimals;

  /** In a chart, a zero is no link, as in an adjacency matrix. In a list it is one of no length. */
  private Network(Chart chart, Sheet sheet, boolean isList, boolean isDirected) {
    int n = chart.size();
    BiPredicate<Integer, Integer> isLink =
        (i, j) -> isList ? !chart.isBlank(i, j) : !chart.isZero(i, j);
    decimals =
        IntStream.range(0, n * n)
            .map(at -> Math.min(Limits.DECIMALS, chart.get(at / n, at % n).scale()))
            .reduce(0, Math::max);
    for (int i = 0; i < n; i++) {
      links.add(new ArrayList<>());
      for (int j = 0; j < n; j++) {
        if (i != j && (isLink.test(i, j) || (!isDirected && isLink.test(j, i)))) {
          BigDecimal length = isLink.test(i, j) ? chart.get(i, j) : chart.get(j, i);
          BigDecimal scaled = length.movePointRight(decimals).setScale(0, RoundingMode.HALF_EVEN);
          if (length.signum() < 0 || scaled.compareTo(BigDecimal.valueOf(Long.MAX_VALUE / n)) > 0) {
            throw sheet.fault(
                "the link between %s and %s is negative or too long"
                    .formatted(chart.nameOf(i), chart.nameOf(j)));
          }
          links.get(i).add(new Step(j, scaled.longValueExact()));
        }
      }
    }
  }

  static void complete(Chart chart, Sheet sheet, boolean isList, boolean isDirected) {
    Network network = new Network(chart, sheet, isList, isDirected);
    for (int i = 0; i < chart.size(); i++) {
      long[] lengths = network.from(i);
      for (int j = 0; j < chart.size(); j++) {
        if (lengths[j] == Long.MAX_VALUE) {
          throw sheet.fault("no path leads from " + chart.nameOf(i) + " to " + chart.nameOf(j));
        }
        chart.set(i, j, BigDecimal.valueOf(lengths[j], network.decimals));
      }
    }
    sheet.account.remark(
        "distances are the shortest paths along "
            + (isDirected ? "one-way links" : "the links")
            + (isList ? "" : ", and a 0 is no link"));
  }

  /** Dijkstra's algorithm. */
  private long[] from(int start) {
    long[] lengths = new long[links.size()];
    Arrays.fill(lengths, Long.MAX_VALUE);
    lengths[start] = 0;
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingLong(Step::length));
    for (Step at = new Step(start, 0); at != null; at = open.poll()) {
      for (Step link : at.length == lengths[at.place] ? links.get(at.place) : List.<Step>of()) {
        if (at.length + link.length < lengths[link.place]) {
          lengths[link.place] = at.length + link.length;
          open.add(new Step(link.place, lengths[link.place]));
        }
      }
    }
    return lengths;
  }
}
