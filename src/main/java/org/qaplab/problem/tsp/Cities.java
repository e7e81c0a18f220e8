package org.qaplab.problem.tsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.table.NumberStyle;

/** Reads lines of a city's number and its coordinates. No digit is rounded away. */
final class Cities {
  private static final Pattern GAP = Pattern.compile("[\\h;\"]++");
  private static final Pattern GAP_OR_COMMA = Pattern.compile("[\\h;\",]++");

  private record Line(int number, List<String> words) {}

  private Cities() {}

  /** In the order of their numbers, which may start at 0 or 1. */
  static double[][] read(String section, String source, int n, int axes) {
    List<Line> lines = lines(section, source, n, axes);
    NumberStyle style = NumberStyle.of(lines.stream().flatMap(line -> line.words().stream()), ' ');
    int first = lines.stream().anyMatch(line -> line.words().get(0).equals("0")) ? 0 : 1;
    double[][] cities = new double[n][];
    for (Line line : lines) {
      try {
        double[] numbers =
            line.words().stream().mapToDouble(word -> style.parse(word).doubleValue()).toArray();
        int city = (int) numbers[0] - first;
        String name = "city " + line.words().get(0);
        if (city + first != numbers[0] || city < 0 || city >= n) {
          throw new BadInputException(name + " is not from " + first + " to " + (n - 1 + first));
        }
        if (cities[city] != null) {
          throw new BadInputException(name + " appears twice");
        }
        cities[city] = Arrays.copyOfRange(numbers, 1, numbers.length);
      } catch (BadInputException e) {
        throw BadInputException.at(source, line.number(), Objects.toString(e.getMessage()));
      }
    }
    return cities;
  }

  private static List<Line> lines(String section, String source, int n, int axes) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> texts = section.lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      String text = texts.next().replaceFirst("#.*", "");
      List<String> words = words(text, GAP_OR_COMMA);
      if (words.isEmpty()) {
        continue;
      }
      // Commas that give too many words are decimal marks.
      words = words.size() > 1 + axes ? words(text, GAP) : words;
      if (words.size() != 1 + axes) {
        throw BadInputException.at(
            source,
            number,
            "expected a city's number and "
                + axes
                + " coordinates, not '"
                + Formats.excerpt(text.strip())
                + "'");
      }
      if (lines.size() == n) {
        throw BadInputException.at(source, number, "more cities than the DIMENSION of " + n);
      }
      lines.add(new Line(number, words));
    }
    if (lines.size() < n) {
      throw new BadInputException(
          source + " has " + lines.size() + " of its " + n + " cities; is the file truncated?");
    }
    return lines;
  }

  private static List<String> words(String line, Pattern gap) {
    return gap.splitAsStream(line).filter(word -> !word.isEmpty()).limit(10).toList();
  }
}
