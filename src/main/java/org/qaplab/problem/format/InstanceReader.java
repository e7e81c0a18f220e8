package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.Limits;
import org.qaplab.io.table.Cells;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Problems;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/**
 * Reads the QAPLIB format as people save it: n, then two matrices and perhaps one of linear costs.
 * A best value or bounds may stand after n or after the last matrix, and so may a solution at the
 * end; the line breaks tell which, since the count cannot.
 */
public final class InstanceReader {
  private static final int MAX_EXTRAS = 3;
  private static final Pattern SEVERAL_OBJECTIVES = Pattern.compile("(?i)objectives\\W*[2-9]");

  private final Object source;
  private final Entries entries;
  private final List<NumberText.Title> titles;
  private final int n;
  private final int header;
  private final int matrices;
  private final Account account;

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
    // A longer first line is not a header: the matrix starts on it.
    header = entries.firstLineLength() <= 1 + MAX_EXTRAS ? entries.firstLineLength() : 1;
    int spare = entries.count() - header - 3 * n * n;
    matrices = spare >= 0 && (spare <= MAX_EXTRAS || isSolution(entries.count() - spare)) ? 3 : 2;
    account = new Account(source);
    if (!numbers.afterSize().isEmpty()) {
      account.leaveOut("'" + numbers.afterSize() + "'", "words after n");
    }
    if (matrices == 3 && SEVERAL_OBJECTIVES.matcher(numbers.afterSize()).find()) {
      throw fault(0, "an instance with several objectives is not supported");
    }
  }

  /** For files that need no word on what was understood: our own, or those with a checksum. */
  public static Instance read(Path file) {
    return read(file, note -> {});
  }

  public static Instance read(Path file, Consumer<String> notes) {
    return Definition.read(Problems.QAP, file, notes);
  }

  public static Instance read(InstanceFile file) {
    InstanceReader reader = new InstanceReader(file.text(), file.source());
    Instance instance = reader.instance("qap");
    reader.account.tell(file.notes());
    return instance;
  }

  /**
   * A folder's files with these endings or, if it has none, all that are not evidently something
   * else.
   */
  public static List<Path> filesIn(Path folder, List<String> extensions, Consumer<String> notes) {
    List<Path> all = FilePatterns.matching(folder, "*");
    Predicate<Path> isUsual =
        file -> extensions.stream().anyMatch(extension -> hasEnding(file, extension));
    Predicate<Path> isInstance =
        all.stream().anyMatch(isUsual)
            ? isUsual
            : file -> !file.toString().matches("(?is).*\\.(sln|md|ya?ml|json)");
    Account account = new Account(folder);
    all.stream()
        .filter(isInstance.negate())
        .forEach(file -> account.leaveOut(String.valueOf(file.getFileName()), "other files"));
    account.tell(notes);
    return all.stream().filter(isInstance).toList();
  }

  private static boolean hasEnding(Path file, String extension) {
    String name = String.valueOf(file.getFileName());
    return extension.isEmpty()
        ? name.equals(FilePatterns.stemOf(file)) && !name.matches("(?i)readme|licen[cs]e|makefile")
        : name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  public static Instance parse(String name, String text, Object source) {
    return new InstanceReader(text, source).instance(name);
  }

  private Instance instance(String name) {
    int start = firstMatrixStart();
    requireTitlesOutside(start);
    requireNoShiftedRows(start);
    int end = start + matrices * n * n;
    IntStream.range(1, start)
        .forEach(at -> account.leaveOut(entries.get(at).toPlainString(), "after n"));
    if (isSolution(end)) {
      account.leaveOut(
          "the solution from line " + entries.lineOf(end) + " on", "not part of the instance");
    } else {
      IntStream.range(end, entries.count())
          .forEach(at -> account.leaveOut(entries.get(at).toPlainString(), "after the matrices"));
    }
    if (matrices == 3) {
      account.remark("the third matrix adds the linear cost C[i][p(i)]");
    }
    try {
      return entries.instance(name, start, n, matrices == 3, account);
    } catch (BadInputException e) {
      throw e.in(source);
    }
  }

  /** Whether the rest of the file is a permutation on lines of its own, and a few numbers more. */
  private boolean isSolution(int from) {
    int spare = entries.count() - from - n;
    return spare >= 0
        && spare <= MAX_EXTRAS
        && entries.breaksAt(from)
        && IntStream.rangeClosed(from, from + spare)
            .anyMatch(at -> entries.breaksAt(at) && entries.breaksAt(at + n) && isPermutation(at));
  }

  private boolean isPermutation(int from) {
    return Cells.isCounting(
        IntStream.range(from, from + n)
            .mapToObj(entries::get)
            .sorted()
            .map(BigDecimal::toString)
            .toList());
  }

  private int firstMatrixStart() {
    int found = entries.count() - header;
    int extras = found - matrices * n * n;
    String expected =
        "n = " + n + " needs " + matrices * n * n + " matrix entries, but there are " + found;
    if (extras < 0) {
      requireTitlesOutside(header);
      throw fault(entries.count(), expected + "; is the file truncated?");
    }
    if (extras > MAX_EXTRAS && isSolution(header + matrices * n * n)) {
      return header;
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
                at ->
                    IntStream.rangeClosed(0, matrices)
                        .allMatch(m -> entries.breaksAt(at + m * n * n)))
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
      if (entriesBefore > 0 && entriesBefore < matrices * n * n && entriesBefore % (n * n) != 0) {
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
    int[] rowEnds = IntStream.rangeClosed(1, matrices * n).map(row -> start + row * n).toArray();
    int[] astray = Arrays.stream(rowEnds).filter(end -> !entries.breaksAt(end)).toArray();
    int[] endingAlone = Arrays.stream(rowEnds).filter(end -> entries.breaksAt(end - 1)).toArray();
    if (astray.length == 0
        && endingAlone.length == 1
        && endingAlone[0] == rowEnds[rowEnds.length - 1]) {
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
