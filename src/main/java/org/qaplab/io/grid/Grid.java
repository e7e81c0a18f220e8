package org.qaplab.io.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;

/** The trimmed cells of a file, without comments, empty rows and empty columns. */
public final class Grid {
  /** The separator of a workbook, whose numbers are stored and not spelled. */
  public static final char STORED = '\0';

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}([\\h'\u2019][0-9]{3}){1,6}([.,][0-9]+)?");

  private final Object source;
  private final char separator;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet usedColumns = new BitSet();
  private final boolean lostColumns;
  private @Nullable Row commentAbove;

  Grid(Object source, char separator, List<Row> raw) {
    this.source = source;
    this.separator = separator;
    for (Row untrimmed : raw) {
      List<String> cells = untrimmed.cells().stream().map(Grid::trim).toList();
      Row row = new Row(untrimmed.line(), cells, untrimmed.written());
      if (row.cell(0).startsWith("# ")) {
        commentAbove = rows.isEmpty() ? row : commentAbove;
      } else if (row.filled() > 0) {
        rows.add(row);
        IntStream.range(0, row.size())
            .filter(i -> !row.cell(i).isEmpty())
            .forEach(usedColumns::set);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(source + " is empty");
    }
    lostColumns = rows.stream().anyMatch(row -> row.size() > usedColumns.cardinality());
    rows.replaceAll(this::inUsedColumns);
  }

  /** Reads text or a workbook. {@code book.xlsx#name} is one sheet of a workbook. */
  public static Grid read(Path file, @Nullable Character separator, Consumer<String> notes) {
    if (Workbook.isOne(file)) {
      return new Grid(file, STORED, Workbook.rows(file, notes));
    }
    String text = TextFiles.read(file, Limits.DATA_FILE_BYTES);
    return separator == null && LatexRows.isOne(text)
        ? new Grid(file, '&', LatexRows.rows(text, file))
        : DelimitedText.grid(text, separator, file);
  }

  public Object source() {
    return source;
  }

  public char separator() {
    return separator;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Whether an empty column was removed, so that cells no longer stand where they stood. */
  public boolean lostColumns() {
    return lostColumns;
  }

  /** The last comment above the first row, without its sign. NumPy puts the header there. */
  public Optional<Row> commentAbove() {
    if (commentAbove == null) {
      return Optional.empty();
    }
    List<String> cells = new ArrayList<>(commentAbove.cells());
    cells.set(0, cells.get(0).substring(1).strip());
    return Optional.of(new Row(commentAbove.line(), cells));
  }

  public BadInputException fault(Row row, String cause) {
    return BadInputException.at(source, row.line(), cause);
  }

  private Row inUsedColumns(Row row) {
    int end = row.size();
    while (row.cell(end - 1).isEmpty()) {
      end--;
    }
    return new Row(
        row.line(),
        usedColumns.get(0, end).stream().mapToObj(row::cell).toList(),
        usedColumns.get(0, row.written()).cardinality());
  }

  private static String trim(String cell) {
    String text = Csv.unprotect(cell.replace('\u00A0', ' ').replace("\u200B", "").strip());
    if (text.indexOf('\n') >= 0 || text.indexOf('\t') >= 0) {
      return text.replaceAll("\\s+", " ");
    }
    return text.length() > 4 && SPACED_THOUSANDS.matcher(text).matches()
        ? text.replaceAll("[\\h'\u2019]", "")
        : text;
  }
}
