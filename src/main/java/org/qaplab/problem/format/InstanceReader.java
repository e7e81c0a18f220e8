package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;

/**
 * Reads the QAPLIB format as people save it: n, then two matrices. A best value or bounds may stand
 * after n or after the second matrix; the line breaks tell which, since the count cannot.
 */
public final class InstanceReader {
  private static final int MAX_EXTRAS = 3;

  private final Object source;
  private final Entries entries;
  private final List<NumberText.Title> titles;
  private final int n;

  private InstanceReader(String text, Object source) {
    this.source = source;
    NumberText numbers = new NumberText(text, source);
    entries = numbers.entries();
    titles = numbers.titles();
    BigDecimal size = entries.get(0);
    if (size.scale() > 0 || size.longValue() < 2 || size.longValue() > Limits.SIZE) {
      throw fault(
          0, "the first number is n, which must be from 2 to " + Limits.SIZE + ", not " + size);
    }
    n = size.intValue();
  }

  public static Instance read(Path file) {
    return parse(nameOf(file), TextFiles.read(file, Limits.DATA_FILE_BYTES), file);
  }

  /** The file's name without its extension. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  public static Instance parse(String name, String text, Object source) {
    InstanceReader reader = new InstanceReader(text, source);
    int start = reader.firstMatrixStart();
    reader.requireTitlesOutside(start);
    reader.requireNoShiftedRows(start);
    try {
      int n = reader.n;
      return new Matrices(reader.entries.matrix(start, n), reader.entries.matrix(start + n * n, n))
          .named(name);
    } catch (BadInputException e) {
      throw e.in(source);
    }
  }

  private int firstMatrixStart() {
    // A longer first line is not a header: the matrix starts on it.
    int header = entries.firstLineLength() <= 1 + MAX_EXTRAS ? entries.firstLineLength() : 1;
    int found = entries.count() - header;
    int extras = found - 2 * n * n;
    String expected =
        "n = " + n + " needs " + 2 * n * n + " matrix entries, but there are " + found;
    if (extras < 0) {
      requireTitlesOutside(header);
      throw fault(entries.count(), expected + "; is the file truncated?");
    }
    if (extras >= n * n && extras <= n * n + MAX_EXTRAS) {
      throw fault(
          header + 2 * n * n, "a third matrix (linear costs) is not supported; remove it to go on");
    }
    if (extras > MAX_EXTRAS) {
      throw fault(header + 2 * n * n, expected + "; is n right?");
    }
    if (extras == 0) {
      return header;
    }
    int[] starts =
        IntStream.rangeClosed(header, header + extras)
            .filter(
                at -> IntStream.rangeClosed(0, 2).allMatch(m -> entries.breaksAt(at + m * n * n)))
            .toArray();
    if (starts.length != 1) {
      throw fault(
          entries.count(),
          expected
              + ", and the line breaks do not show which are extra; remove any best value or"
              + " bounds, or put them after n on the first line");
    }
    return starts[0];
  }

  private void requireTitlesOutside(int start) {
    for (NumberText.Title title : titles) {
      int entriesBefore = title.numbersBefore() - start;
      if (entriesBefore > 0 && entriesBefore < 2 * n * n && entriesBefore != n * n) {
        throw BadInputException.at(
            source, title.line(), "'" + title.firstWord() + "' is not a number");
      }
    }
  }

  /** A missing entry and an extra one, such as a best value, cancel in the count but not here. */
  private void requireNoShiftedRows(int start) {
    if (!entries.breaksAt(start) || entries.count() < 2.2 * entries.lines()) {
      return;
    }
    int[] rowEnds = IntStream.rangeClosed(1, 2 * n).map(row -> start + row * n).toArray();
    int[] astray = Arrays.stream(rowEnds).filter(end -> !entries.breaksAt(end)).toArray();
    int[] endingAlone = Arrays.stream(rowEnds).filter(end -> entries.breaksAt(end - 1)).toArray();
    if (astray.length == 0 && endingAlone.length == 1 && endingAlone[0] == rowEnds[2 * n - 1]) {
      throw fault(endingAlone[0] - 2, "the last row seems to be one entry short of " + n);
    }
    for (int shift : new int[] {-1, 1, -2, 2}) {
      if (astray.length > 0
          && Arrays.stream(astray).allMatch(end -> entries.breaksAt(end + shift))) {
        throw fault(
            astray[0] + shift - 1, "the row that ends here does not have " + n + " entries");
      }
    }
  }

  private BadInputException fault(int entry, String cause) {
    return BadInputException.at(source, entries.lineOf(entry), cause);
  }
}
