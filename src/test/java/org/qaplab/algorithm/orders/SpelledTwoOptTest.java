package org.qaplab.algorithm.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.Fixtures;

/** 2-opt with Or-opt, held to its description. */
class SpelledTwoOptTest {
  @Property(tries = 60, seed = "1")
  void twoOpt(
      @ForAll boolean symmetric,
      @ForAll @IntRange(min = 2, max = 26) int n,
      @ForAll @IntRange(min = 1, max = 5000) int budget,
      @ForAll long seed) {
    long[][] d = Fixtures.matrix(n, 1, 60, symmetric, Draws.generator(seed));
    Ledger.assertSameRun(
        "two-opt",
        Map.of("neighbours", 4, "bridge", 5, "patience", 6),
        AnyProblem.read("tsp", AnyProblem.tsplib(d)),
        budget,
        seed,
        (ledger, random) -> new Plain(ledger, d).search(random));
  }

  private static final class Plain {
    private final Ledger ledger;
    private final long[][] d;
    private final int n;
    private final Set<Integer> queue = new LinkedHashSet<>();
    private List<Integer> tour = new ArrayList<>();
    private List<Object> lastLook = List.of();

    Plain(Ledger ledger, long[][] d) {
      this.ledger = ledger;
      this.d = d;
      n = d.length;
    }

    void search(UniformRandomProvider random) {
      ledger.evaluate(ledger.uniform(random));
      tour.add(Draws.below(n, random));
      while (tour.size() < n) {
        int from = tour.get(tour.size() - 1);
        tour.add(byDistance(to -> d[from][to], tour).get(0));
      }
      ledger.evaluate(tour);
      while (ledger.hasBudget()) {
        queue.addAll(from(0, tour));
        descend();
        for (int failures = 0; n > 3 && failures < 6; ) {
          List<Integer> before = tour;
          kick(random);
          descend();
          failures = ledger.cost(tour) < ledger.cost(before) ? 0 : failures + 1;
          if (ledger.cost(tour) > ledger.cost(before)) {
            moveTo(before);
          }
        }
        moveTo(ledger.uniform(random));
        ledger.evaluate(tour);
      }
    }

    private void kick(UniformRandomProvider random) {
      int longest = Math.min(5, (n - 1) / 3);
      List<Integer> t = from(Draws.below(n, random), tour);
      int b = 1 + Draws.below(longest, random);
      int c = b + 1 + Draws.below(longest, random);
      int e = c + 1 + Draws.below(longest, random);
      moveTo(look(t.get(1), t.get(b), t.get(e), false));
      moveTo(look(t.get(b + 1), t.get(c), t.get(e), false));
      IntStream.of(0, 1, b, b + 1, c, c + 1, e, (e + 1) % n).forEach(i -> queue.add(t.get(i)));
    }

    private void descend() {
      while (!queue.isEmpty()) {
        int city = queue.iterator().next();
        queue.remove(city);
        if (!newSuccessor(city)) {
          newPredecessor(city);
        }
      }
    }

    private boolean newSuccessor(int a) {
      for (int c : byDistance(to -> d[a][to], List.of(a)).stream().limit(4).toList()) {
        if (d[a][c] >= d[a][at(a, 1)]) {
          return false;
        }
        if (gains(at(a, 1), c, -1, true)) {
          return true;
        }
        for (int k = 0; k < Math.min(3, n - 2); k++) {
          if (gains(at(a, -k), a, at(c, -1), false)
              || gains(at(a, -k), a, c, true)
              || gains(c, at(c, k), a, false)
              || (k > 0 && gains(at(c, -k), c, a, true))) {
            return true;
          }
        }
      }
      return false;
    }

    private void newPredecessor(int a) {
      for (int c : byDistance(from -> d[from][a], List.of(a)).stream().limit(4).toList()) {
        if (d[c][a] >= d[at(a, -1)][a] || gains(c, at(a, -1), -1, true)) {
          return;
        }
        for (int k = 0; k < Math.min(3, n - 2); k++) {
          if (gains(a, at(a, k), c, false)
              || gains(a, at(a, k), at(c, -1), true)
              || gains(at(c, -k), c, at(a, -1), false)
              || (k > 0 && gains(c, at(c, k), at(a, -1), true))) {
            return;
          }
        }
      }
    }

    /** Makes the move if it is one, and gains. A reversal goes behind −1. */
    private boolean gains(int first, int last, int behind, boolean reversed) {
      List<Integer> t = from(first, tour);
      if (behind >= 0 && (t.indexOf(behind) <= t.indexOf(last) || t.indexOf(behind) == n - 1)) {
        return false;
      }
      List<Integer> next = look(first, last, behind, reversed);
      if (ledger.cost(next) >= ledger.cost(tour)) {
        return false;
      }
      queue.addAll(List.of(at(first, -1), first, last, at(last, 1)));
      queue.addAll(behind < 0 ? List.of() : List.of(behind, at(behind, 1)));
      moveTo(next);
      return true;
    }

    private List<Integer> look(int first, int last, int behind, boolean reversed) {
      List<Integer> next = from(first, tour);
      List<Integer> path = new ArrayList<>(next.subList(0, next.indexOf(last) + 1));
      next.removeAll(path);
      if (reversed) {
        Collections.reverse(path);
      }
      next.addAll(next.indexOf(behind) + 1, path);
      if (!lastLook.equals(List.<Object>of(first, last, behind, reversed))) {
        ledger.evaluate(from(0, next));
      }
      lastLook = List.of(first, last, behind, reversed);
      return next;
    }

    private void moveTo(List<Integer> next) {
      tour = next;
      lastLook = List.of();
    }

    private int at(int city, int steps) {
      return tour.get(Math.floorMod(tour.indexOf(city) + steps, n));
    }

    private List<Integer> byDistance(ToLongFunction<Integer> distance, List<Integer> except) {
      return IntStream.range(0, n)
          .boxed()
          .filter(city -> !except.contains(city))
          .sorted(Comparator.comparingLong(distance))
          .toList();
    }

    private static List<Integer> from(int city, List<Integer> cities) {
      List<Integer> turned = new ArrayList<>(cities);
      Collections.rotate(turned, -cities.indexOf(city));
      return turned;
    }
  }
}
