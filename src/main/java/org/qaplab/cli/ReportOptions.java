package org.qaplab.cli;

import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.report.Report;

/** The options of every command that ends with a report. */
final class ReportOptions {
  /** Writes and prints the report, and returns the exit code. */
  int report(ResultFolder folder, Context context) {
    Report report = new Report(folder);
    report.write(context::note);
    context.out().print(report.summary());
    return report.hasErrors() ? Main.FAILED : Main.OK;
  }
}
