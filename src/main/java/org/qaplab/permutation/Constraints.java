package org.qaplab.permutation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;

/**
 * Which facility may stand at which location, both numbered from 0. Messages number them from 1, or
 * use their names.
 *
 * <pre>{@code
 * instance.subjectTo(new Constraints(instance.size()).fix(0, 4).forbid(2, 1))
 * }</pre>
 */
public final class Constraints {
  private static final int NONE = -1;

  private final List<String> facilities;
  private final List<String> locations;
  private final int[] fixedAt;
  private final BitSet[] forbidden;

  public Constraints(int n) {
    this(numbers(n), numbers(n));
  }

  /** With as many names of facilities as of locations. */
  public Constraints(List<String> facilities, List<String> locations) {
    if (facilities.size() != locations.size()) {
      throw new IllegalArgumentException("as many facilities as locations are needed");
    }
    this.facilities = List.copyOf(facilities);
    this.locations = List.copyOf(locations);
    fixedAt = new int[size()];
    Arrays.fill(fixedAt, NONE);
    forbidden = new BitSet[size()];
    Arrays.setAll(forbidden, facility -> new BitSet());
  }

  private static List<String> numbers(int n) {
    return IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList();
  }

  public int size() {
    return facilities.size();
  }

  /** Returns this. Refuses a facility that is already fixed elsewhere. */
  public Constraints fix(int facility, int location) {
    Objects.checkIndex(location, size());
    if (fixedAt[facility] != NONE && fixedAt[facility] != location) {
      throw new BadInputException(
          String.format(
              "facility %s is fixed at both %s and %s",
              facilities.get(facility), locations.get(fixedAt[facility]), locations.get(location)));
    }
    fixedAt[facility] = location;
    return this;
  }

  /** Returns this. */
  public Constraints forbid(int facility, int location) {
    forbidden[facility].set(Objects.checkIndex(location, size()));
    return this;
  }

  public Constraints copy() {
    Constraints copy = new Constraints(facilities, locations);
    System.arraycopy(fixedAt, 0, copy.fixedAt, 0, size());
    Arrays.setAll(copy.forbidden, facility -> (BitSet) forbidden[facility].clone());
    return copy;
  }

  public boolean isEmpty() {
    return IntStream.range(0, size())
        .allMatch(facility -> fixedAt[facility] == NONE && forbidden[facility].isEmpty());
  }

  public OptionalInt fixedLocation(int facility) {
    return fixedAt[facility] == NONE ? OptionalInt.empty() : OptionalInt.of(fixedAt[facility]);
  }

  /** Whether this one placement breaks nothing that was said of the facility. */
  public boolean allows(int facility, int location) {
    return !forbidden[facility].get(location)
        && (fixedAt[facility] == NONE || fixedAt[facility] == location);
  }

  /** The first constraint that a permutation breaks, in words. */
  public Optional<String> violation(int[] permutation) {
    return IntStream.range(0, size())
        .filter(facility -> !allows(facility, permutation[facility]))
        .mapToObj(
            facility ->
                String.format(
                    "facility %s is at %s, %s",
                    facilities.get(facility),
                    locations.get(permutation[facility]),
                    forbidden[facility].get(permutation[facility])
                        ? "which is forbidden"
                        : "but is fixed at " + locations.get(fixedAt[facility])))
        .findFirst();
  }

  /** A permutation that breaks none. If there is none, the refusal names the conflict. */
  public int[] anySolution() {
    Matching byFacility = new Matching(size(), this::allows);
    if (byFacility.isPerfect()) {
      return byFacility.columnOfRow();
    }
    Matching byLocation = new Matching(size(), (location, facility) -> allows(facility, location));
    throw new BadInputException(
        "the constraints leave no solution: "
            + (byFacility.crowdedRows().size() <= byLocation.crowdedRows().size()
                ? crowding(byFacility)
                : emptiness(byLocation)));
  }

  private String crowding(Matching failed) {
    List<Integer> crowd = failed.crowdedRows();
    if (crowd.size() > 1) {
      return String.format(
          "the %s facilities %s may only stand at %s",
          crowd.size(), named(crowd, facilities), named(failed.theirColumns(), locations));
    }
    int facility = crowd.get(0);
    return "facility "
        + facilities.get(facility)
        + (fixedAt[facility] == NONE
            ? " is forbidden everywhere"
            : " is both fixed and forbidden at " + locations.get(fixedAt[facility]));
  }

  private String emptiness(Matching failed) {
    List<Integer> places = failed.crowdedRows();
    return places.size() == 1
        ? "no facility may stand at location " + named(places, locations)
        : String.format(
            "the %s locations %s may only take %s",
            places.size(), named(places, locations), named(failed.theirColumns(), facilities));
  }

  private static String named(List<Integer> indices, List<String> names) {
    return Formats.some(indices.stream().map(names::get).toList());
  }
}
