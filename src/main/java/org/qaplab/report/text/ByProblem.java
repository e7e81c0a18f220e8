package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;
import org.qaplab.report.table.ComparisonCsv;
import org.qaplab.report.table.TextTable;

/** The problems of one experiment side by side, since a mean over all says little about any. */
public record ByProblem(List<Part> parts) {
  /** One problem's share of the experiment. */
  public record Part(String problem, Results results, Comparison comparison) {
    public List<String> answer() {
      return ReportSentences.answer(results, comparison);
    }
  }

  /** Where a problem's own report goes, below the result folder. */
  public static String folderOf(String problem) {
    return "by-problem/" + OutputFiles.nameFor(problem);
  }

  /** With a header. */
  public List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("problem", "algorithm", "instances", "mean_ardp", "mean_rank", "place"));
    for (Part part : parts) {
      for (Standing standing : part.comparison.byRank()) {
        rows.add(
            List.of(
                part.problem,
                standing.algorithm(),
                standing.instances(),
                Formats.fixed(standing.mean(), 4),
                Formats.fixed(standing.meanRank(), 2),
                ComparisonCsv.place(part.comparison, standing)));
      }
    }
    return rows;
  }

  /** Mean ARDP, with a row per algorithm and a header. */
  public List<List<String>> means() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("algorithm"), parts.stream().map(Part::problem)).toList());
    List<String> algorithms = parts.isEmpty() ? List.of() : parts.get(0).results.algorithms();
    for (int column = 0; column < algorithms.size(); column++) {
      List<String> row = new ArrayList<>(List.of(algorithms.get(column)));
      for (Part part : parts) {
        row.add(Formats.fixed(part.comparison.standings().get(column).mean(), 3));
      }
      rows.add(row);
    }
    return rows;
  }

  /** For the terminal; empty without parts. */
  public String text() {
    return parts.isEmpty()
        ? ""
        : "\nMean ARDP on each problem, whose own report is in by-problem/\n"
            + TextTable.of(means())
            + parts.stream()
                .map(part -> "\n" + part.problem + ":\n" + String.join("\n", part.answer()) + "\n")
                .collect(Collectors.joining());
  }
}
