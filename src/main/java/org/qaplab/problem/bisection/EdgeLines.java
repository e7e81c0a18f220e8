package org.qaplab.problem.bisection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.InstanceFile;

/** The lines of a list of edges, in cells. They are split as they are wanted, to spare memory. */
record EdgeLines(InstanceFile file, char separator) implements Iterable<EdgeLines.Line> {
  private static final Pattern NO_EDGE = Pattern.compile("[\\h\"]*+(?:#|%|//|sep=)|[\\h,;\"]*+$");
  private static final Pattern BLANKS = Pattern.compile("\\h++");
  private static final int SAMPLE = 200;
  private static final int MOST_CELLS = 50;

  record Line(int number, List<String> cells) {}

  /** With the first separator that gives most lines one width, of two or three cells. */
  static Optional<EdgeLines> of(InstanceFile file) {
    return Stream.of('\t', ';', ',', ' ')
        .map(separator -> new EdgeLines(file, separator))
        .filter(lines -> lines.width() > 0)
        .findFirst();
  }

  /** The number of cells of an edge, or 0 if these are no edges. */
  int width() {
    int[] counts = new int[4];
    int seen = 0;
    for (Iterator<Line> lines = iterator(); lines.hasNext() && seen < SAMPLE; seen++) {
      List<String> cells = lines.next().cells();
      // A decimal comma between blanks is no separator.
      boolean isDecimal =
          separator == ',' && cells.size() == 2 && cells.get(0).matches("\\S+\\h+\\S+\\h+-?[0-9]+");
      counts[cells.size() > 3 || isDecimal ? 0 : cells.size()]++;
    }
    int width = counts[3] >= counts[2] ? 3 : 2;
    return counts[width] > 0 && 2 * counts[width] >= seen ? width : 0;
  }

  @Override
  public Iterator<Line> iterator() {
    int[] number = {0};
    return file.text()
        .lines()
        .map(text -> new Line(++number[0], cells(text)))
        .filter(line -> !line.cells().isEmpty())
        .iterator();
  }

  BadInputException fault(Line line, String cause) {
    return BadInputException.at(file.source(), line.number(), cause);
  }

  private List<String> cells(String line) {
    if (NO_EDGE.matcher(line).lookingAt()) {
      return List.of();
    }
    String text = separator == ' ' ? BLANKS.matcher(line).replaceAll(" ").strip() : line;
    List<String> cells = new ArrayList<>();
    for (String cell : split(text)) {
      cells.add(cell.replace('\u00A0', ' ').replace("\u200B", "").strip());
    }
    // Spreadsheets pad rows, and NetworkX writes {} for an edge without data.
    cells.removeIf("{}"::equals);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<String> split(String text) {
    if (text.indexOf('"') < 0) {
      return List.of(text.split(String.valueOf(separator), MOST_CELLS));
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException anotherSeparator) {
      return List.of(text);
    }
  }
}
