package org.qaplab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Writes CSV in which users' text stays text, and reads it back. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");
  private static final String FORMULA_STARTS = "=+-@'";

  private Csv() {}

  public static void write(Path file, List<? extends List<?>> rows) {
    OutputFiles.replace(file, rows.stream().map(Csv::line).collect(Collectors.joining()));
  }

  /** One record with its line feed. A cell that a spreadsheet would run gets an apostrophe. */
  public static String line(List<?> cells) {
    StringBuilder line = new StringBuilder();
    try {
      boolean first = true;
      for (Object cell : cells) {
        FORMAT.print(protect(cell.toString()), line, first);
        first = false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.append('\n').toString();
  }

  /** The cells of a line that {@link #line} wrote. */
  public static List<String> cells(String line) {
    if (line.indexOf('"') < 0) {
      return Arrays.stream(line.split(",", -1)).map(Csv::unprotect).toList();
    }
    try (CSVParser parser = CSVParser.parse(line, FORMAT)) {
      return parser.iterator().next().stream().map(Csv::unprotect).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("a quoted cell is not closed", e);
    }
  }

  /** The rows below the header of a table that ships in the jar. */
  public static List<List<String>> resourceRows(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(1).map(Csv::cells).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String unprotect(String cell) {
    return cell.startsWith("'") && needsProtection(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static String protect(String cell) {
    return needsProtection(cell) ? "'" + cell : cell;
  }

  private static boolean needsProtection(String cell) {
    return !cell.isEmpty()
        && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0
        && !NEGATIVE_NUMBER.matcher(cell).matches();
  }
}
