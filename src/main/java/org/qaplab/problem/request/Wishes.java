package org.qaplab.problem.request;

import java.util.List;
import org.qaplab.permutation.Constraints;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.Layout;

/**
 * Placements as FACILITY=LOCATION and a direction, as a command line or a descriptor gives them.
 */
public record Wishes(List<String> fixed, List<String> forbidden, boolean maximise) {
  /** The layout's instance with these, and with the placements that its linear costs forbid. */
  public Instance appliedTo(Layout layout) {
    Instance instance = maximise ? layout.instance().maximised() : layout.instance();
    if (fixed.isEmpty() && forbidden.isEmpty() && layout.forbidden().isEmpty()) {
      return instance;
    }
    PlacementNames names = new PlacementNames(layout);
    Constraints stated = Definition.of(instance).demands().constraints();
    Constraints constraints = stated == null ? names.noConstraints() : stated.copy();
    layout.forbidden().forEach(pair -> constraints.forbid(pair[0], pair[1]));
    fixed.stream().map(names::placement).forEach(pair -> constraints.fix(pair[0], pair[1]));
    forbidden.stream().map(names::placement).forEach(pair -> constraints.forbid(pair[0], pair[1]));
    return instance.subjectTo(constraints);
  }
}
