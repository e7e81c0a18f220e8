package org.qaplab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.qaplab.experiment.execution.Verifier;
import org.qaplab.experiment.store.InstanceCopies;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;
import org.qaplab.problem.InstanceLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Re-evaluates every stored permutation, and replays a sample of runs from their seeds.")
final class VerifyCommand implements Callable<Integer> {
  private static final int FAULTS_SHOWN = 20;

  private final Context context;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Result folders.")
  private List<Path> folders;

  @Option(
      names = "--replay",
      paramLabel = "N",
      description = "Runs to replay per algorithm, quick ones first (default: ${DEFAULT-VALUE}).")
  private int replays = 2;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses the sample (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--skip-downloads",
      description =
          "Pass over instances that would have to be downloaded one by one. QAPLIB is still fetched.")
  private boolean skipDownloads;

  @Mixin private WorkOptions work;

  VerifyCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Ranges.require("--replay", replays, 0, Limits.RUNS);
    InstanceLibrary library = work.library(context);
    int exitCode = Main.OK;
    for (Path path : folders) {
      ResultFolder whole = new ResultFolder(path);
      ResultFolder folder =
          whole.only(
              entry ->
                  !skipDownloads
                      || !InstanceCopies.needsOwnDownload(path, whole.manifest(), entry, library));
      int skipped = whole.runs().size() - folder.runs().size();
      Verifier.Findings findings = Verifier.verify(folder, library, replays, seed, work.threads());
      findings.faults().stream().limit(FAULTS_SHOWN).forEach(context.out()::println);
      context
          .out()
          .printf(
              "%s: %s re-evaluated, %s replayed%s, %s%s%n",
              path,
              Formats.count(findings.evaluated(), "run"),
              findings.replayed(),
              folder.manifest().replayable() ? "" : " (time limit: not replayable)",
              Formats.count(findings.faults().size(), "fault"),
              skipped == 0
                  ? ""
                  : "; " + Formats.count(skipped, "run") + " not checked, for want of a download");
      exitCode = findings.faults().isEmpty() ? exitCode : Main.FAILED;
    }
    return exitCode;
  }
}
