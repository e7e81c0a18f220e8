package org.qaplab.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;

/**
 * A table as a spreadsheet saves it: any of the usual separators, decimal points or commas, empty
 * rows and columns, comment lines. Cells are trimmed.
 */
public final class Sheet {
  /** A row that is not empty, and the line it ends on. */
  public record Row(long line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)^\"?sep=(.)\"?\n");

  private final Object source;
  private final List<Row> rows;
  private final NumberStyle style;

  private Sheet(Object source, List<Row> rows, char separator) {
    this.source = source;
    this.rows = rows;
    this.style = NumberStyle.of(rows.stream().flatMap(row -> row.cells().stream()), separator);
  }

  public static Sheet read(Path file) {
    return parse(TextFiles.read(file, Limits.DATA_FILE_BYTES), file);
  }

  public static Sheet parse(String text, Object source) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean isDeclared = declared.find();
    char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(text);
    String body = isDeclared ? text.substring(declared.end() - 1) : text;
    if (separator == ' ') {
      body = body.replaceAll("(?m)^\\h+", "").replaceAll("\\h+", ",");
    }
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator == ' ' ? ',' : separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get()
            .parse(new StringReader(body))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(Sheet::trim).toList();
        Row row = new Row(parser.getCurrentLineNumber(), cells);
        if (row.filled() > 0 && !cells.get(0).startsWith("# ")) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new BadInputException(source + " is not valid CSV: " + e.getMessage(), e);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(source + " is empty");
    }
    return new Sheet(source, withoutEmptyColumns(rows), separator);
  }

  /** The rows from the first with more than one cell on: what stands above is a title. */
  public List<Row> rows() {
    return rows.stream().dropWhile(row -> row.filled() < 2).toList();
  }

  public boolean isNumber(String cell) {
    return NumberStyle.looksNumeric(cell);
  }

  public BigDecimal number(Row row, int column) {
    try {
      return style.parse(row.cell(column));
    } catch (BadInputException e) {
      throw fault(row, "column " + (column + 1) + ": " + e.getMessage());
    }
  }

  public BadInputException fault(Row row, String cause) {
    return BadInputException.at(source, row.line(), cause);
  }

  /**
   * The separator found in most lines. Semicolons and tabs win over commas, which may be decimal.
   */
  private static char separatorOf(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(200)
            .map(line -> line.replaceAll("\"[^\"]*+\"", "x").strip())
            .toList();
    for (char separator : new char[] {'\t', ';', '|', ','}) {
      if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
        return separator;
      }
    }
    return ' ';
  }

  private static String trim(String cell) {
    return Csv.unprotect(cell.replace('\u00A0', ' ').replace("\u200B", "").strip());
  }

  private static List<Row> withoutEmptyColumns(List<Row> rows) {
    BitSet used = new BitSet();
    for (Row row : rows) {
      IntStream.range(0, row.cells().size()).filter(i -> !row.cell(i).isEmpty()).forEach(used::set);
    }
    List<Row> trimmed = new ArrayList<>();
    for (Row row : rows) {
      int last = row.cells().size() - 1;
      while (row.cell(last).isEmpty()) {
        last--;
      }
      trimmed.add(new Row(row.line(), used.get(0, last + 1).stream().mapToObj(row::cell).toList()));
    }
    return trimmed;
  }
}
