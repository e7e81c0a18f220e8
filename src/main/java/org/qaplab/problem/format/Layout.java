package org.qaplab.problem.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;

/** An instance with the user's names for its facilities and locations. */
public final class Layout {
  private final Instance instance;
  private final List<String> facilities;
  private final List<String> locations;
  private final List<int[]> forbidden;

  /** Facilities past the named ones are padding: they stand for locations that stay empty. */
  Layout(
      Instance instance, List<String> facilities, List<String> locations, List<int[]> forbidden) {
    this.instance = instance;
    this.facilities = facilities;
    this.locations = locations;
    this.forbidden = forbidden;
  }

  public static Layout unlabelled(Instance instance) {
    return new Layout(instance, List.of(), List.of(), List.of());
  }

  /** Empty if there are no labels. */
  public List<String> facilities() {
    return facilities;
  }

  public List<String> locations() {
    return locations;
  }

  public Instance instance() {
    return instance;
  }

  /** The placements that the linear costs rule out: a facility and a location each, from 0. */
  public List<int[]> forbidden() {
    return forbidden;
  }

  /**
   * The assignment as a table with a heading, or whatever else the instance's problem has to say.
   */
  public List<List<String>> explain(int[] permutation) {
    if (facilities.isEmpty()) {
      return Definition.of(instance).objective().explain(permutation);
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("facility", "location")));
    assignment(permutation).forEach((facility, location) -> rows.add(List.of(facility, location)));
    return rows;
  }

  /** Each facility's location, in the facilities' order. Empty if the permutation says it all. */
  public Map<String, String> assignment(int[] permutation) {
    Map<String, String> assignment = new LinkedHashMap<>();
    for (int i = 0; i < facilities.size(); i++) {
      assignment.put(facilities.get(i), locations.get(permutation[i]));
    }
    return assignment;
  }
}
