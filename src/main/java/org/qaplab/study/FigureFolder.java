package org.qaplab.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.qaplab.io.OutputFiles;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.RecordCsv;

/** Takes a figure as NAME.csv, NAME.png and NAME.svg. The CSV comes first: it needs no fonts. */
final class FigureFolder {
  static final String SIZE_AXIS = "Instance size n";
  static final String DISTANCE_AXIS = "Distance k";

  private final Path folder;
  private final Consumer<String> notes;

  FigureFolder(Path folder, Consumer<String> notes) {
    OutputFiles.requireWritable(folder);
    this.folder = folder;
    this.notes = notes;
  }

  void write(
      String name, List<? extends Record> rows, int columns, Supplier<List<XYChart>> charts) {
    write(name, rows, () -> Picture.of(columns, charts.get()));
  }

  void write(String name, List<? extends Record> rows, Supplier<Picture> picture) {
    writeTable(name, rows);
    Picture.save(folder, name, picture, notes);
    notes.accept("Wrote " + folder.resolve(name + ".csv"));
  }

  void writeTable(String name, List<? extends Record> rows) {
    RecordCsv.write(folder.resolve(name + ".csv"), rows);
  }

  void writePicture(String name, int columns, Supplier<List<XYChart>> charts) {
    Picture.save(folder, name, () -> Picture.of(columns, charts.get()), notes);
  }

  /** The same plots for each group of rows. */
  static <R, K> List<XYChart> panels(
      List<R> rows, Function<R, K> group, BiFunction<K, List<R>, Stream<LinePlot<R>>> plots) {
    return LinePlot.grouped(rows, group).entrySet().stream()
        .flatMap(members -> plots.apply(members.getKey(), members.getValue()))
        .map(LinePlot::chart)
        .toList();
  }
}
