package org.qaplab.algorithm.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;

/** The two searches by insertions, held to their descriptions. */
class SpelledInsertionsTest {
  /** Times of 2^32 and more take the plain twin. */
  @Property(tries = 60, seed = "1")
  void iteratedGreedy(
      @ForAll boolean summed,
      @ForAll boolean wide,
      @ForAll @IntRange(min = 2, max = 22) int n,
      @ForAll @IntRange(min = 1, max = 5) int d,
      @ForAll @IntRange(min = 1, max = 8000) int budget,
      @ForAll long seed) {
    var source = Draws.generator(seed);
    long[][] times =
        Stream.generate(() -> source.longs(n, 1, 30).map(t -> wide ? t << 32 : t).toArray())
            .limit(7)
            .toArray(long[][]::new);
    long[] totals =
        IntStream.range(0, n).mapToLong(j -> Stream.of(times).mapToLong(t -> t[j]).sum()).toArray();
    double mean = IntStream.range(0, n).mapToLong(job -> totals[job]).sum() / (7.0 * n);
    double temperature = 2 * mean / 10 * (summed ? n / 2.0 : 1);
    Instance shop =
        AnyProblem.read(summed ? "flow-time" : "makespan", n + " 7\n" + AnyProblem.rows(times));
    Ledger.assertSameRun(
        "iterated-greedy",
        Map.of("removed", d, "temperature", 2),
        shop,
        budget,
        seed,
        (ledger, random) -> {
          ledger.evaluate(ledger.uniform(random));
          List<Integer> current = new ArrayList<>();
          IntStream.range(0, n)
              .boxed()
              .sorted(Comparator.comparingLong(job -> summed ? totals[job] : -totals[job]))
              .forEachOrdered(job -> place(ledger, current, job));
          descend(ledger, current, Draws.below(n, random));
          while (ledger.hasBudget()) {
            List<Integer> next = new ArrayList<>(current);
            List<Integer> removed = new ArrayList<>();
            while (removed.size() < d && !next.isEmpty()) {
              removed.add(next.remove(Draws.below(next.size(), random)));
            }
            removed.forEach(job -> place(ledger, next, job));
            descend(ledger, next, Draws.below(n, random));
            long loss = ledger.cost(next) - ledger.cost(current);
            if (loss <= 0 || random.nextDouble() < StrictMath.exp(-loss / temperature)) {
              Collections.copy(current, next);
            } else {
              ledger.evaluate(current);
            }
          }
        });
  }

  @Property(tries = 60, seed = "1")
  void insertionSearch(
      @ForAll boolean onShop,
      @ForAll @IntRange(min = 2, max = 22) int n,
      @ForAll @IntRange(min = 1, max = 12_000) int budget,
      @ForAll long seed) {
    Ledger.assertSameRun(
        "insertion-search",
        Map.of("tolerance", 0.003),
        AnyProblem.random(onShop ? "flow-time" : "linear-ordering", n, seed),
        budget,
        seed,
        (ledger, random) -> {
          List<Integer> current = ledger.uniform(random);
          ledger.evaluate(current);
          int turn = descend(ledger, current, 0);
          while (ledger.hasBudget()) {
            List<Integer> next = new ArrayList<>(current);
            for (int swap = 0; swap < 7; swap++) {
              Collections.swap(next, Draws.below(n, random), Draws.below(n, random));
            }
            ledger.evaluate(next);
            turn = descend(ledger, next, turn);
            long cost = ledger.cost(current);
            if (ledger.cost(next) - cost <= 0.003 * Math.abs(cost)) {
              current = next;
            }
          }
        });
  }

  /** Puts the item at its own place if none is cheaper, else at the first cheapest. */
  private static boolean place(Ledger ledger, List<Integer> order, Integer item) {
    int own = order.indexOf(item);
    int best = own;
    long lowest = own < 0 ? Long.MAX_VALUE : ledger.cost(order);
    order.remove(item);
    for (int place = 0; place <= order.size(); place++) {
      List<Integer> tried = new ArrayList<>(order);
      tried.add(place, item);
      if (place != own && ledger.evaluate(tried) < lowest) {
        lowest = ledger.cost(tried);
        best = place;
      }
    }
    order.add(best, item);
    return best != own;
  }

  private static int descend(Ledger ledger, List<Integer> order, int start) {
    int last = start;
    for (int item = start, settled = 0; settled < order.size(); settled++) {
      if (place(ledger, order, item)) {
        last = item;
        settled = 0;
      }
      item = (item + 1) % order.size();
    }
    return last;
  }
}
