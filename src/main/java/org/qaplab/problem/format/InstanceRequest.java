package org.qaplab.problem.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** One instance as a command line names it: by a name or path, or by the files of a layout. */
public record InstanceRequest(
    @Nullable String name,
    @Nullable Path flow,
    @Nullable Path distance,
    @Nullable Path linear,
    @Nullable String metric,
    @Nullable String mirror) {

  public Layout load(Problem problem, InstanceLibrary library) {
    if (name != null && flow == null && distance == null) {
      if (linear != null || metric != null || mirror != null) {
        throw new BadInputException("--linear, --metric and --mirror need --flow and --distance");
      }
      return Layout.unlabelled(library.forProblem(problem).load(name));
    }
    if (!problem.equals(Problems.QAP)) {
      throw new BadInputException(
          "give an INSTANCE of " + problem.name() + "; --flow and --distance are for the QAP");
    }
    if (name != null || flow == null || distance == null) {
      throw new BadInputException("give either an INSTANCE, or both --flow and --distance");
    }
    return library.loadLayout(
        new LayoutFiles(
            flow,
            distance,
            linear,
            metric == null ? null : Spelling.choice("metric", metric, LayoutFiles.Metric.class),
            mirror == null ? null : Spelling.choice("mirror", mirror, LayoutFiles.Mirror.class)));
  }
}
