package org.qaplab.algorithm.later;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.linkage.Dependencies;
import org.qaplab.model.linkage.Keys;
import org.qaplab.model.linkage.LinkageTree;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.BruteForce;

/**
 * GOMEA as it is described: a solution is only its keys, and is sorted and summed in full each
 * time. Fresh keys and the tree come from the model, which has its own oracles.
 */
final class PlainGomea {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Member(int[] keys, long cost) {}

  private static final class Pool {
    List<Member> members = new ArrayList<>();
    int stalled;
    int turns;

    boolean allEqual() {
      return members.stream().allMatch(one -> Arrays.equals(one.keys, members.get(0).keys));
    }

    long best() {
      return members.stream().mapToLong(Member::cost).min().orElseThrow();
    }
  }

  final List<List<Integer>> evaluated = new ArrayList<>();
  int forcedGains;

  private final Instance instance;
  private final int n;
  private final double rescaling;
  private final UniformRandomProvider random = Draws.generator(1);
  private final List<Pool> pools = new ArrayList<>();
  private int started;
  private Member elite;

  PlainGomea(Instance instance, double rescaling, int evaluations) {
    this.instance = instance;
    this.rescaling = rescaling;
    n = instance.size();
    while (evaluated.size() < evaluations) {
      turn(0);
      while (!pools.isEmpty() && pools.get(0).allEqual()) {
        pools.remove(0);
      }
    }
  }

  int populations() {
    return started;
  }

  private void turn(int level) {
    if (level == pools.size()) {
      Pool pool = new Pool();
      for (int member = 0; member < 1 << started; member++) {
        int[] keys = Permutations.inverse(Permutations.uniform(n, random));
        // Uniform keys would differ even between members in the same order.
        int offset = member;
        pool.members.add(evaluate(Arrays.stream(keys).map(key -> key + offset).toArray()));
      }
      pools.add(pool);
      started++;
    }
    Pool pool = pools.get(level);
    if (!pool.allEqual()) {
      generation(pool);
    }
    if (++pool.turns % 4 == 0) {
      turn(level + 1);
    }
  }

  private void generation(Pool pool) {
    List<Member> parents = pool.members.stream().map(this::withFreshKeys).toList();
    elite = withFreshKeys(elite);
    int[][] keys = parents.stream().map(Member::keys).toArray(int[][]::new);
    int[][] subsets = LinkageTree.subsets(new Dependencies(n).of(keys), random);
    long before = pool.best();
    boolean stalled = pool.stalled > 10 + 10 * Math.log10(parents.size());
    pool.members = new ArrayList<>();
    for (Member parent : parents) {
      Member child = parent;
      boolean kept = false;
      for (int index : Permutations.uniform(subsets.length, random)) {
        int[] mixed = copy(child, keys[Draws.below(keys.length, random)], subsets[index]);
        if (random.nextDouble() < rescaling) {
          rescale(mixed, subsets[index], Draws.below(n, random));
        }
        if (!Arrays.equals(mixed, child.keys)) {
          Member trial = evaluate(mixed);
          kept |= trial.cost <= child.cost;
          child = trial.cost <= child.cost ? trial : child;
        }
      }
      pool.members.add(!kept || stalled ? forced(child, subsets) : child);
    }
    pool.stalled = pool.best() < before ? 0 : pool.stalled + 1;
  }

  private Member forced(Member child, int[][] subsets) {
    for (int index : Permutations.uniform(subsets.length, random)) {
      int[] mixed = copy(child, elite.keys, subsets[index]);
      if (!Arrays.equals(mixed, child.keys)) {
        Member trial = evaluate(mixed);
        if (trial.cost < child.cost) {
          forcedGains++;
          return trial;
        }
      }
    }
    return elite;
  }

  private static int[] copy(Member member, int[] donor, int[] subset) {
    int[] keys = member.keys.clone();
    Arrays.stream(subset).forEach(item -> keys[item] = donor[item]);
    return keys;
  }

  private void rescale(int[] keys, int[] subset, int interval) {
    long least = Arrays.stream(subset).map(item -> keys[item]).min().orElseThrow();
    long most = Arrays.stream(subset).map(item -> keys[item]).max().orElseThrow();
    long width = Keys.ONE / n;
    for (int item : subset) {
      long within = most == least ? 0 : width * (keys[item] - least) / (most - least);
      keys[item] = Math.toIntExact(interval * width + within);
    }
  }

  private Member withFreshKeys(Member member) {
    int[] keys = new int[n];
    new Keys(n, random).draw(order(member.keys), keys);
    return new Member(keys, member.cost);
  }

  private Member evaluate(int[] keys) {
    int[] order = order(keys);
    evaluated.add(BruteForce.asList(order));
    Member member = new Member(keys, instance.cost(order));
    elite = elite == null || member.cost < elite.cost ? member : elite;
    return member;
  }

  private int[] order(int[] keys) {
    return IntStream.range(0, n)
        .boxed()
        .sorted(Comparator.comparingInt(item -> keys[item]))
        .mapToInt(item -> item)
        .toArray();
  }
}
