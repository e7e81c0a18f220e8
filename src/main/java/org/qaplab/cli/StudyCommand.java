package org.qaplab.cli;

import java.util.Comparator;
import org.qaplab.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Makes one of the paper's figures, as CSV, PNG and SVG.",
    synopsisSubcommandLabel = "STUDY",
    footer = {"%nExample:", "  qaplab study time-share --sizes 20,40,60 --repeats 5"})
final class StudyCommand {
  private StudyCommand() {}

  static CommandLine withEveryStudy(Context context) {
    CommandLine line = new CommandLine(new StudyCommand());
    Study.all().stream()
        .map(study -> new OneStudy(study, context).commandLine())
        .sorted(Comparator.comparing(CommandLine::getCommandName))
        .forEach(line::addSubcommand);
    return line;
  }

  /** Takes its name, description and first options from the study. */
  @Command
  private static final class OneStudy implements Runnable {
    private final Context context;
    private final ProblemOptions problemOptions = new ProblemOptions();
    @Mixin private final Study study;
    @Mixin private StudyOptions options;

    OneStudy(Study study, Context context) {
      this.study = study;
      this.context = context;
    }

    CommandLine commandLine() {
      CommandLine line = new CommandLine(this);
      return study.takesProblem() ? line.addMixin("problem", problemOptions) : line;
    }

    @Override
    public void run() {
      study.make(options.within(context, problemOptions.problem()));
    }
  }
}
