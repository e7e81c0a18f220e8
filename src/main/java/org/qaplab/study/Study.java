package org.qaplab.study;

import java.util.List;

/**
 * One figure: its options, its measurement and its drawing. A study's picocli annotations make it a
 * subcommand of {@code qaplab study}.
 */
public interface Study {
  /** In the order of {@code qaplab figures}. The timed ones come last: they take the longest. */
  static List<Study> all() {
    return List.of(
        new ModelCurves(),
        new DifferingTerms(),
        new Smoothness(),
        new ThetaResponse(),
        new Ablation(),
        new Verdicts(),
        new Scaling(),
        new TimeShare());
  }

  /** Whether it has {@code --problem}. If not, it is about the QAP. */
  default boolean takesProblem() {
    return false;
  }

  /** Called once picocli has filled in the options. */
  void make(StudyContext context);
}
