package org.qaplab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Formats;
import org.qaplab.report.export.IohExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a folder's traces in the IOHprofiler format, for IOHanalyzer.")
final class ExportCommand implements Runnable {
  private final Context context;

  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: DIR/ioh).")
  private @Nullable Path out;

  ExportCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Path target = out == null ? folder.resolve("ioh") : out;
    int runs = IohExport.write(new ResultFolder(folder), target, context::note);
    context.out().println("Exported " + Formats.count(runs, "run") + " to " + target);
  }
}
