package org.qaplab.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Rebuilds every table and chart from a folder's stored runs, finished or not.")
final class ReportCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder;

  ReportCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    return report(new ResultFolder(folder), context);
  }

  static int report(ResultFolder folder, Context context) {
    Report report = new Report(folder);
    report.write(context::note);
    context.out().print(report.summary());
    return report.hasErrors() ? Main.FAILED : Main.OK;
  }
}
