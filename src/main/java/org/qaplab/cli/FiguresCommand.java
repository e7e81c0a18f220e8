package org.qaplab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Makes every figure of the paper. Two of them time runs, so run nothing else meanwhile.")
final class FiguresCommand implements Callable<Integer> {
  /** The timed studies come last: they take nearly all the time. */
  private static final List<String> STUDIES =
      List.of(
          "model",
          "differing-terms",
          "smoothness",
          "theta-response",
          "ablation",
          "scaling",
          "time-share");

  private final Context context;

  @Mixin private StudyOptions options;

  FiguresCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    // Fails once, before any study starts, if the folder cannot be written.
    options.figures(context);
    int exitCode = Main.OK;
    for (String study : STUDIES) {
      String[] arguments =
          Stream.concat(Stream.of("study", study), options.asArguments().stream())
              .toArray(String[]::new);
      exitCode = Math.max(exitCode, Main.run(context, arguments));
    }
    return exitCode;
  }
}
