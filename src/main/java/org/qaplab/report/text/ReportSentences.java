package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Starvation;
import org.qaplab.analysis.UnevenWork;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.analysis.reproduction.PublishedCell;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Formats;

/** The sentences that the terminal and the HTML report share. */
public final class ReportSentences {
  private static final int EXAMPLES = 3;

  private ReportSentences() {}

  /** What the reader came for, in a few sentences. */
  public static List<String> answer(Results results, Comparison comparison) {
    return Stream.concat(reproduction(results).stream(), Answer.of(comparison).stream()).toList();
  }

  private static Optional<String> reproduction(Results results) {
    List<ColumnVerdict> columns = results.columnVerdicts();
    List<ColumnVerdict> judged = columns.stream().filter(ColumnVerdict::isJudged).toList();
    if (judged.isEmpty()) {
      return columns.stream()
          .findAny()
          .map(
              any ->
                  "No cell has the "
                      + PublishedCell.LEAST_RUNS
                      + " runs needed for a verdict against the published table.");
    }
    List<String> differing =
        judged.stream().filter(ColumnVerdict::differs).map(ColumnVerdict::algorithm).toList();
    int consistent = judged.size() - differing.size();
    int unjudged = columns.size() - judged.size();
    return Optional.of(
        String.format(
            "Our results are consistent with the published table in %s of %s%s%s.",
            consistent,
            Formats.count(judged.size(), "column"),
            differing.isEmpty()
                ? ""
                : "; " + Names.of(differing) + (differing.size() == 1 ? " differs" : " differ"),
            unjudged == 0 ? "" : " (too few runs to judge " + unjudged + " more)"));
  }

  /** In which way a column differs from the published one, if it does. */
  public static String difference(ColumnVerdict column) {
    if (column.shiftP() < ColumnVerdict.LEVEL) {
      return column.shift() < 0 ? "ours is better" : "ours is worse";
    }
    return column.differs() ? "scattered" : "";
  }

  /** The verdicts on single cells, counted. */
  public static Optional<String> agreement(Results results) {
    long agree = results.count(Verdict.AGREES);
    long better = results.count(Verdict.BETTER);
    long worse = results.count(Verdict.WORSE);
    long unjudged = results.count(Verdict.TOO_FEW_RUNS);
    if (agree + better + worse == 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            "By the lenient rule for one cell, %s of %s judged cells agree (%s better, %s worse%s).",
            agree,
            agree + better + worse,
            better,
            worse,
            unjudged > 0 ? "; " + unjudged + " more have too few runs" : ""));
  }

  /** What stops a reader from taking the tables at face value. */
  public static List<String> warnings(ResultFolder folder, Results results, Comparison comparison) {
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
    survivors(folder).ifPresent(warnings::add);
    starved(folder).ifPresent(warnings::add);
    unevenWork(folder).ifPresent(warnings::add);
    List<String> cpus = folder.manifest().timedCpus();
    if (cpus.size() > 1) {
      warnings.add(
          "These timed runs come from different CPUs, so equal time is not equal work: "
              + String.join("; ", cpus)
              + ".");
    }
    warnings.addAll(ComparisonSentences.leftOut(comparison));
    results
        .algorithms()
        .forEach(algorithm -> uncharged(folder, algorithm).ifPresent(warnings::add));
    results.errors().forEach(error -> warnings.add("Error: " + error + "."));
    return warnings;
  }

  private static Optional<String> starved(ResultFolder folder) {
    List<RunKey> starved = Starvation.runsOf(folder);
    return starved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.format(
                "%s had no time to search, and did about as well as a random start (%s). Raise the time-limit.",
                Formats.count(starved.size(), "run"), examples(starved)));
  }

  private static Optional<String> unevenWork(ResultFolder folder) {
    List<UnevenWork> cells = UnevenWork.in(folder);
    return cells.stream()
        .findFirst()
        .map(
            worst ->
                String.format(
                    "In %s, some runs did over %s times the work of others in the same time. The"
                        + " worst is %s on %s, with %s evaluations in run %s and %s in run %s. Unless"
                        + " the algorithm's pace depends on its seed, the machine was busy or the code"
                        + " not yet compiled: repeat those runs on a quiet machine, or raise the time-limit.",
                    Formats.count(cells.size(), "cell"),
                    UnevenWork.FACTOR,
                    worst.least().key().algorithm(),
                    worst.least().key().instance(),
                    worst.least().evaluations(),
                    worst.least().key().run(),
                    worst.most().evaluations(),
                    worst.most().key().run()));
  }

  /** The runs that fail may well be the bad ones. */
  private static Optional<String> survivors(ResultFolder folder) {
    Set<List<String>> failed =
        folder.failures().keySet().stream()
            .map(key -> List.of(key.algorithm(), key.instance()))
            .collect(Collectors.toSet());
    List<String> algorithms =
        folder.runs().keySet().stream()
            .filter(key -> failed.contains(List.of(key.algorithm(), key.instance())))
            .map(RunKey::algorithm)
            .distinct()
            .sorted()
            .toList();
    return algorithms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Some means are over only the runs that did not fail, which may flatter "
                + Names.of(algorithms)
                + ".");
  }

  private static Optional<String> uncharged(ResultFolder folder, String algorithm) {
    List<StoredRun> runs =
        folder.runs().values().stream()
            .filter(run -> run.key().algorithm().equals(algorithm))
            .filter(run -> run.evaluations() > run.chargedEvaluations())
            .toList();
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    double made = runs.stream().mapToDouble(StoredRun::evaluations).sum();
    double charged = runs.stream().mapToDouble(StoredRun::chargedEvaluations).sum();
    return Optional.of(
        String.format(
            "%s made uncharged evaluations in %s: %s on top of the %s charged (%s %% more).",
            algorithm,
            Formats.count(runs.size(), "run"),
            Formats.fixed(made - charged, 0),
            Formats.fixed(charged, 0),
            Formats.fixed(100 * (made - charged) / Math.max(1, charged), 1)));
  }

  public static List<String> remarks(Results results) {
    List<String> remarks = new ArrayList<>();
    results.news().forEach(news -> remarks.add(news + "."));
    instancesWith(
            results, "no best known value", row -> results.instances().get(row).reference() == null)
        .ifPresent(
            start -> remarks.add(start + ", so the best cost in this experiment stands in."));
    instancesWith(
            results,
            "a reference of 0",
            row ->
                results.deviation(row).reference().signum() == 0
                    && results.cellsOf(row).anyMatch(cell -> cell.runs() > 0))
        .ifPresent(start -> remarks.add(start + ", so deviations are relative to a cost of 1."));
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

  /** Such as "a and b have no best known value". */
  private static Optional<String> instancesWith(Results results, String what, IntPredicate hasIt) {
    List<String> names =
        IntStream.range(0, results.instances().size())
            .filter(hasIt)
            .mapToObj(row -> results.instances().get(row).name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Names.of(names) + (names.size() == 1 ? " has " : " have ") + what);
  }

  private static String examples(List<RunKey> keys) {
    return keys.stream().limit(EXAMPLES).map(RunKey::toString).collect(Collectors.joining("; "))
        + (keys.size() > EXAMPLES ? "; ..." : "");
  }
}
