package org.qaplab.io.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.Limits;

/** The trimmed cells of a file, without comments, empty rows and empty columns. */
public final class Grid {
  /** The separator of a workbook, whose numbers are stored and not spelled. */
  public static final char STORED = '\0';

  /** No name or number is longer, and the permutations of a runs.csv would fill the memory. */
  private static final int LONGEST_CELL = Limits.LABEL_LENGTH + 20;

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}([\\h'\u2019][0-9]{3}){1,6}([.,][0-9]+)?");
  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+[\\[{]|\\{\\s*+\")");

  private final Object source;
  private final char separator;
  private final CellStore store;

  /** The columns of the file that hold anything, in order. */
  private final int[] used;

  private @Nullable Row commentAbove;

  /** The last argument hands the rows of the file to a consumer, one at a time. */
  Grid(Object source, char separator, Consumer<Consumer<Row>> rows) {
    this.source = source;
    this.separator = separator;
    store = new CellStore(source);
    BitSet filled = new BitSet();
    rows.accept(row -> add(row, filled));
    used = filled.stream().toArray();
  }

  /** Reads text or a workbook. {@code book.xlsx#name} is one sheet of a workbook. */
  public static Grid read(Path file, @Nullable Character separator, Consumer<String> notes) {
    Grid grid = Workbook.isOne(file) ? Workbook.grid(file, notes) : ofText(file, separator);
    if (grid.rows().isEmpty()) {
      throw new BadInputException(file + " is empty");
    }
    return grid;
  }

  private static Grid ofText(Path file, @Nullable Character separator) {
    try (Lines lines = new Lines(file)) {
      if (JSON.matcher(lines.head()).lookingAt()) {
        throw new BadInputException(
            file
                + " is JSON, which is not read; save it as CSV, aligned text, Markdown, LaTeX or .xlsx");
      }
      return separator == null && LatexRows.isOne(lines.head())
          ? new Grid(file, '&', LatexRows.rows(lines.whole(), file)::forEach)
          : DelimitedText.grid(lines, separator, file);
    }
  }

  public Object source() {
    return source;
  }

  public char separator() {
    return separator;
  }

  public List<Row> rows() {
    return Views.of(store.size(), this::row);
  }

  /** Whether an empty column was removed, so that cells no longer stand where they stood. */
  public boolean lostColumns() {
    return used[used.length - 1] >= used.length;
  }

  /** The last comment above the first row, without its sign. NumPy puts the header there. */
  Optional<Row> commentAbove() {
    return Optional.ofNullable(commentAbove);
  }

  public BadInputException fault(Row row, String cause) {
    return BadInputException.at(source, row.line(), cause);
  }

  public BadInputException fault(Row row, int column, String cause) {
    return separator == STORED && column < used.length
        ? new BadInputException(cause)
            .in(source + ", cell " + Workbook.letters(used[column]) + row.line())
        : fault(row, "column " + (column + 1) + ": " + cause);
  }

  private void add(Row raw, BitSet filled) {
    List<String> cells = new ArrayList<>(raw.cells());
    cells.replaceAll(Grid::trim);
    if (!cells.isEmpty() && cells.get(0).startsWith("# ")) {
      cells.set(0, cells.get(0).substring(1).strip());
      commentAbove = store.size() == 0 ? new Row(raw.line(), cells) : commentAbove;
      return;
    }
    int end = 0;
    for (int column = 0; column < cells.size(); column++) {
      if (!cells.get(column).isEmpty()) {
        filled.set(column);
        end = column + 1;
      }
    }
    if (end > 0) {
      store.add(new Row(raw.line(), cells.subList(0, end), raw.written()));
    }
  }

  /** The same as the cell of a row, without making the row. */
  String cell(int row, int column) {
    return column < used.length && used[column] < store.width(row)
        ? store.cell(row, used[column])
        : "";
  }

  private Row row(int index) {
    return new Row(
        store.line(index),
        Views.of(usedBefore(store.width(index)), column -> store.cell(index, used[column])),
        usedBefore(store.written(index)));
  }

  private int usedBefore(int column) {
    if (!lostColumns()) {
      return Math.min(column, used.length);
    }
    int found = Arrays.binarySearch(used, column);
    return found < 0 ? -found - 1 : found;
  }

  private static String trim(String cell) {
    if (cell.length() <= LONGEST_CELL && isBare(cell)) {
      return cell;
    }
    String text = Csv.unprotect(cell.replace('\u00A0', ' ').replace("\u200B", "").strip());
    text = text.substring(0, Math.min(text.length(), LONGEST_CELL));
    if (text.indexOf('\n') >= 0 || text.indexOf('\t') >= 0) {
      return text.replaceAll("\\s+", " ");
    }
    return text.length() > 4 && SPACED_THOUSANDS.matcher(text).matches()
        ? text.replaceAll("[\\h'\u2019]", "")
        : text;
  }

  /** Nearly every cell of a large table is ASCII without spaces or quotes. */
  private static boolean isBare(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) <= '\'' || cell.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }
}
