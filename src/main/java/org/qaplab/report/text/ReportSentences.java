package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Formats;

/** The sentences that the terminal and the HTML report share. */
public final class ReportSentences {
  private static final int EXAMPLES = 3;

  private ReportSentences() {}

  public static Optional<String> agreement(Results results) {
    if (results.manifest().published().isEmpty()) {
      return Optional.empty();
    }
    long agree = results.count(Verdict.AGREES);
    long better = results.count(Verdict.BETTER);
    long worse = results.count(Verdict.WORSE);
    long unjudged = results.count(Verdict.TOO_FEW_RUNS);
    if (agree + better + worse == 0) {
      return Optional.of(
          "No cell has the 5 runs needed for a verdict against the published table.");
    }
    return Optional.of(
        String.format(
            "%s of %s judged cells agree with the published table (%s better, %s worse%s).",
            agree,
            agree + better + worse,
            better,
            worse,
            unjudged > 0 ? "; " + unjudged + " more have too few runs" : ""));
  }

  /** What stops a reader from taking the tables at face value. */
  public static List<String> warnings(ResultFolder folder, Results results) {
    List<String> warnings = new ArrayList<>();
    List<RunKey> missing = folder.missing();
    if (!missing.isEmpty()) {
      warnings.add(
          String.format(
              "Unfinished: %s of %s runs are missing (%s).",
              missing.size(), missing.size() + folder.runs().size(), examples(missing)));
    }
    if (!folder.failures().isEmpty()) {
      Map.Entry<RunKey, String> first = folder.failures().entrySet().iterator().next();
      warnings.add(
          String.format(
              "%s failed; see failures.csv. The first is %s: %s",
              Formats.count(folder.failures().size(), "run"), first.getKey(), first.getValue()));
    }
    results.errors().forEach(error -> warnings.add("Error: " + error + "."));
    return warnings;
  }

  public static List<String> remarks(Results results) {
    List<String> remarks = new ArrayList<>();
    results.news().forEach(news -> remarks.add(news + "."));
    for (int row = 0; row < results.instances().size(); row++) {
      InstanceEntry instance = results.instances().get(row);
      if (instance.reference() == null) {
        remarks.add(
            instance.name()
                + " has no best known value, and is scored against the best cost in this experiment.");
      }
      if (results.deviation(row).reference().signum() == 0
          && results.cellsOf(row).anyMatch(cell -> cell.runs() > 0)) {
        remarks.add(
            instance.name()
                + " has a reference of 0, so its deviations are relative to a cost of 1.");
      }
    }
    results.manifest().algorithms().stream()
        .filter(AlgorithmEntry::selfReportedEvaluations)
        .forEach(
            algorithm ->
                remarks.add(
                    "The evaluation counts of " + algorithm.label() + " are self-reported."));
    if (!results.manifest().replayable()) {
      remarks.add("These runs had a time limit, so they are not replayable from their seeds.");
    }
    return remarks;
  }

  private static String examples(List<RunKey> keys) {
    return keys.stream().limit(EXAMPLES).map(RunKey::toString).collect(Collectors.joining("; "))
        + (keys.size() > EXAMPLES ? "; ..." : "");
  }
}
