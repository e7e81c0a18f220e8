package org.qaplab.problem.ordering;

import java.util.List;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;

/** Order the rows and columns of a matrix for the largest sum above its diagonal. */
public final class LinearOrdering implements Problem {
  @Override
  public String name() {
    return "linear-ordering";
  }

  @Override
  public String description() {
    return "Order a matrix for the largest sum above its diagonal";
  }

  @Override
  public boolean maximises() {
    return true;
  }

  @Override
  public List<String> extensions() {
    return List.of(".txt", ".mat", ".lop", ".dat", "");
  }

  /** LOLIB's names come with and without the mark of its normal form. */
  @Override
  public String usualName(String name) {
    return name.startsWith("n-") ? name.substring(2) : name;
  }

  @Override
  public Objective read(InstanceFile file) {
    return new Precedences(OrderingReader.read(file));
  }
}
