package org.qaplab.cli;

import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that ends with statistics. */
final class ReportOptions {
  @Spec private CommandSpec command;

  private double rope;

  /** Checked as it is parsed, so that a slip does not surface after hours of runs. */
  @Option(
      names = "--rope",
      paramLabel = "WIDTH",
      description =
          "The difference in ARDP or score up to which two algorithms count as equivalent"
              + " (default: 0).")
  void setRope(double width) {
    if (!(width >= 0 && Double.isFinite(width))) {
      throw new ParameterException(
          command.commandLine(), "--rope must be a number from 0 up, not " + width);
    }
    rope = width;
  }

  double rope() {
    return rope;
  }

  /** Writes and prints the report, and returns the exit code. */
  int report(ResultFolder folder, Context context) {
    Report report = new Report(folder, rope);
    report.write(context::note);
    context.out().print(report.summary());
    return report.hasErrors() ? Main.FAILED : Main.OK;
  }
}
