package org.qaplab.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Problem;
import org.qaplab.problem.catalogue.Catalogue;

/** A problem's instances of about the given sizes, for a user who names none. */
final class SizedInstances {
  /** Generated families with a member of every size, which stands in place of N. */
  private static final Map<String, String> FAMILIES =
      Map.of("qap", "taiNa", "bisection", "uniform-N-5-1");

  private SizedInstances() {}

  static List<String> names(Problem problem, List<Integer> sizes) {
    String family = FAMILIES.get(problem.name());
    return sizes.stream()
        .map(n -> family == null ? nearest(problem, n) : family.replace("N", n.toString()))
        .distinct()
        .toList();
  }

  /** The first in the catalogue, where several are as near. */
  private static String nearest(Problem problem, int n) {
    return Catalogue.entries(problem).stream()
        .min(Comparator.comparingInt(entry -> Math.abs(entry.n() - n)))
        .orElseThrow(
            () ->
                new BadInputException(
                    problem.name() + " has no catalogue of instances; name some with --instances"))
        .name();
  }
}
