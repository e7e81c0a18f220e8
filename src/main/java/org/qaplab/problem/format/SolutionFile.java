package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;
import org.qaplab.problem.text.TsplibText;

/**
 * A QAPLIB solution: n, the cost, and the permutation. When reading, n and the cost are optional. A
 * tour in TSPLIB's format is read too, and written to a file that ends in .tour.
 */
public final class SolutionFile {
  private static final String TOUR = "TOUR_SECTION";
  private static final Pattern LIST =
      Pattern.compile(
          "(?:[A-Za-z][\\w.\\h]*+(?:=|<-|:)\\h*+)?(?:[A-Za-z][\\w.]*+)?[\\[(][^#]*[\\])]");
  private static final Pattern R_INDEX = Pattern.compile("(?m)^\\h*+\\[[0-9]++,?\\]\\h++(?=\\S)");
  private static final Pattern LIST_SYNTAX =
      Pattern.compile(
          "^[\\w.\\h]++(?:=|<-|:)|dtype=[\\w.']++|shape=\\([0-9, ]*+\\)|[A-Za-z][\\w.]*+\\("
              + "|(?<=[0-9])L|[\\[\\](),]");

  private final int[] permutation;
  private final @Nullable BigDecimal statedCost;

  private SolutionFile(int[] permutation, @Nullable BigDecimal statedCost) {
    this.permutation = permutation;
    this.statedCost = statedCost;
  }

  /** Accepts numbering from 0 or from 1. */
  public static SolutionFile read(Path file, int n) {
    String text = TextFiles.read(file, Limits.DATA_FILE_BYTES);
    if (text.toUpperCase(Locale.ROOT).contains(TOUR)) {
      return tour(new TsplibText(text, file), file, n);
    }
    Entries entries = new NumberText(withoutListSyntax(text), file).entries();
    int start = entries.count() - n;
    boolean startsWithSize = entries.get(0).compareTo(BigDecimal.valueOf(n)) == 0;
    if (start < 0 || start > 2 || (start == 2 && !startsWithSize)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has %d numbers, starting with %s; a solution for this instance has n = %d, the"
                  + " cost, and %4$d items",
              file,
              entries.count(),
              entries.get(0),
              n));
    }
    if (start == 1 && entries.firstLineLength() == 2 && n > 2) {
      throw new BadInputException(file + " has only " + (n - 1) + " of the " + n + " items");
    }
    boolean hasCost = start == 2 || (start == 1 && !startsWithSize);
    return new SolutionFile(
        items(entries, start, n, file), hasCost ? entries.get(start - 1) : null);
  }

  /** A tour ends in −1, and the section may end in another. */
  private static SolutionFile tour(TsplibText text, Path file, int n) {
    NumberText numbers = new NumberText(text.section(TOUR), file);
    Entries entries = numbers.entries();
    int end = entries.count();
    while (end > 0 && entries.isWhole(end - 1, -1, -1)) {
      end--;
    }
    numbers.requireNoWords(0, end);
    if (IntStream.range(0, end).anyMatch(at -> entries.isWhole(at, -1, -1))) {
      throw text.fault(TOUR, "there are several tours; keep one");
    }
    boolean returns = end == n + 1 && entries.get(0).equals(entries.get(n));
    if (end != n && !returns) {
      throw text.fault(TOUR, "the tour has " + end + " cities, and the instance has " + n);
    }
    return new SolutionFile(items(entries, 0, n, file), null);
  }

  /** Leaves the numbers of a list as Python, NumPy or R prints it. */
  private static String withoutListSyntax(String text) {
    return R_INDEX
        .matcher(text)
        .replaceAll("")
        .transform(LIST::matcher)
        .replaceAll(
            list -> Matcher.quoteReplacement(LIST_SYNTAX.matcher(list.group()).replaceAll(" ")));
  }

  private static int[] items(Entries entries, int start, int n, Path file) {
    boolean fromZero =
        IntStream.range(start, start + n).anyMatch(i -> entries.get(i).signum() == 0);
    int first = fromZero ? 0 : 1;
    int[] items = new int[n];
    boolean[] seen = new boolean[n];
    for (int i = 0; i < n; i++) {
      BigDecimal value = entries.get(start + i);
      long item = value.longValue() - first;
      boolean inRange = value.scale() == 0 && item >= 0 && item < n;
      if (!inRange || seen[(int) item]) {
        String why =
            inRange ? " appears twice" : " is not from " + first + " to " + (n - 1 + first);
        throw BadInputException.at(file, entries.lineOf(start + i), "item " + value + why);
      }
      items[i] = (int) item;
      seen[items[i]] = true;
    }
    return items;
  }

  public static void write(Path file, Instance instance, int[] permutation) {
    String cost = Formats.plain(instance.inUserUnits(instance.cost(permutation)));
    String items = Permutations.format(permutation);
    String name = String.valueOf(file.getFileName());
    OutputFiles.replace(
        file,
        name.toLowerCase(Locale.ROOT).endsWith(".tour")
            ? String.join(
                "\n",
                "NAME: " + name.replaceAll("\\p{Cntrl}", " "),
                "COMMENT: Length = " + cost,
                "TYPE: TOUR",
                "DIMENSION: " + instance.size(),
                TOUR,
                items.replace(' ', '\n'),
                "-1",
                "EOF\n")
            : instance.size() + " " + cost + "\n" + items + "\n");
  }

  public SolutionFile inverted() {
    return new SolutionFile(Permutations.inverse(permutation), statedCost);
  }

  public int[] permutation() {
    return permutation.clone();
  }

  /** What to tell the user if the stated cost is not the permutation's. */
  public Optional<String> discrepancy(Instance instance) {
    if (statedCost == null || matches(instance, permutation, statedCost)) {
      return Optional.empty();
    }
    String stated = "the file states a cost of " + Formats.plain(statedCost);
    return Optional.of(
        matches(instance, Permutations.inverse(permutation), statedCost)
            ? stated
                + ", which only the inverse permutation has; --inverse switches between the two"
            : stated + ", which neither its permutation nor the inverse has");
  }

  private static boolean matches(Instance instance, int[] permutation, BigDecimal cost) {
    BigDecimal difference = instance.inUserUnits(instance.cost(permutation)).subtract(cost).abs();
    // A cost with this many decimals was computed from entries that are rounded here.
    return cost.scale() > 6
        ? difference.movePointRight(6).compareTo(cost.abs()) <= 0
        : difference.signum() == 0;
  }
}
