package org.qaplab.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.FileFaults;
import org.qaplab.io.OutputFiles;
import org.qaplab.report.chart.Diagrams;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.chart.WinChart;
import org.qaplab.report.table.ComparisonCsv;
import org.qaplab.report.table.LatexTable;
import org.qaplab.report.table.ScoreStyle;

/** The tables and charts of a comparison, alike for an experiment and for a user's own table. */
public final class ComparisonFiles {
  private static final String LATEX = "scores.tex";

  private final Comparison comparison;
  private final ScoreStyle style;
  private final Map<String, List<List<?>>> tables;

  public ComparisonFiles(Comparison comparison, ScoreStyle style) {
    this.comparison = comparison;
    this.style = style;
    tables = ComparisonCsv.tables(comparison, style);
  }

  /** Refuses a folder in which one of the tables would replace the file that they came from. */
  public void requireApart(Path source, Path folder) {
    for (String name : Stream.concat(tables.keySet().stream(), Stream.of(LATEX)).toList()) {
      Path target = folder.resolve(name);
      try {
        if (Files.exists(target) && Files.isSameFile(source, target)) {
          throw new BadInputException(
              "the statistics would overwrite " + source + "; choose another --out folder");
        }
      } catch (IOException e) {
        throw FileFaults.writing(target, e);
      }
    }
  }

  public void write(Path folder, Consumer<String> notes) {
    OutputFiles.requireWritable(folder);
    tables.forEach((name, rows) -> Csv.write(folder.resolve(name), rows));
    // An experiment's report writes ardp.tex, which knows more about the instances.
    if (style != ScoreStyle.ARDP) {
      OutputFiles.replace(folder.resolve(LATEX), LatexTable.of(comparison.table(), style));
    }
    List<WinProbabilities.Estimate> estimates = comparison.wins().estimates();
    Diagrams diagrams = Diagrams.of(comparison);
    draw(
        folder,
        "win-probabilities",
        estimates.isEmpty() ? Optional.empty() : Optional.of(() -> WinChart.of(estimates)),
        notes);
    draw(folder, "critical-difference", diagrams.ranks().map(sketch -> sketch::picture), notes);
    draw(folder, "pairwise", diagrams.pairs().map(sketch -> sketch::picture), notes);
  }

  /** With nothing to draw, a chart of earlier results must not stay beside the new tables. */
  private static void draw(
      Path folder, String name, Optional<Supplier<Picture>> drawing, Consumer<String> notes) {
    if (drawing.isPresent()) {
      Picture.save(folder, name, drawing.get(), notes);
    } else {
      OutputFiles.delete(folder.resolve(name + ".png"));
      OutputFiles.delete(folder.resolve(name + ".svg"));
    }
  }
}
