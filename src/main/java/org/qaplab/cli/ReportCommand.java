package org.qaplab.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.qaplab.experiment.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Rebuilds every table and chart from a folder's stored runs, finished or not.")
final class ReportCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder;

  @Mixin private ReportOptions reporting;

  ReportCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    return reporting.report(new ResultFolder(folder), context);
  }
}
