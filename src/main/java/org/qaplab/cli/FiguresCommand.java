package org.qaplab.cli;

import java.util.concurrent.Callable;
import org.qaplab.io.OutputFiles;
import org.qaplab.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Makes every figure of the paper. Two of them time runs, so run nothing else meanwhile.")
final class FiguresCommand implements Callable<Integer> {
  private final Context context;

  @Mixin private StudyOptions options;

  FiguresCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    // Fails once, before any study starts, if the folder cannot be written.
    OutputFiles.requireWritable(options.out());
    int exitCode = Main.OK;
    for (Study study : Study.all()) {
      Study withDefaults = CommandLine.populateCommand(study);
      // One study's failure does not cost the others' figures.
      exitCode =
          Math.max(
              exitCode, Main.attempt(context, () -> withDefaults.make(options.within(context))));
      context.out().flush();
    }
    return exitCode;
  }
}
