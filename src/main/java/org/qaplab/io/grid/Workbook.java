package org.qaplab.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;

/** One sheet of an .xlsx file. Numbers come as stored, whatever the spreadsheet's language. */
final class Workbook {
  private static final Pattern NAME = Pattern.compile("(?i)(.*\\.xls[xm])(?:#(.+))?");

  /** What a spreadsheet shows of a double; the digits beyond are rounding errors. */
  private static final MathContext SHOWN = new MathContext(15);

  private Workbook() {}

  static boolean isOne(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  static List<Row> rows(Path path, Consumer<String> notes) {
    Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
    String wanted = name.matches() ? name.group(2) : null;
    Path file = wanted == null ? path : path.resolveSibling(name.group(1));
    try {
      Files.size(file);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileFaults.cause(e), e);
    }
    try {
      requireSmall(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        return wanted == null
            ? firstTable(book, file, notes)
            : rows(named(book, wanted, file), file);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged file by whichever exception its parser runs into.
      throw new BadInputException(
          file + " is damaged, locked by a password or no workbook; save it again, or as CSV", e);
    }
  }

  private static void requireSmall(Path file) throws IOException {
    long left = Limits.DATA_FILE_BYTES;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= in.skip(left + 1);
        }
        if (left < 0) {
          throw tooLarge(file);
        }
      }
    }
  }

  private static Sheet named(ReadableWorkbook book, String wanted, Path file) {
    List<String> names = book.getSheets().map(Sheet::getName).toList();
    return book.getSheets()
        .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(() -> Spelling.unknown("sheet", wanted, names).in(file));
  }

  /** A cover sheet, with one column of text, is passed over. */
  private static List<Row> firstTable(ReadableWorkbook book, Path file, Consumer<String> notes)
      throws IOException {
    List<Sheet> visible =
        book.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    for (Sheet sheet : visible) {
      List<Row> rows = rows(sheet, file);
      if (rows.stream().filter(row -> row.filled() > 1).count() > 1) {
        if (visible.size() > 1) {
          String other = visible.get(visible.indexOf(sheet) == 0 ? 1 : 0).getName();
          notes.accept(
              "read the sheet '%s'; %s#%s names another"
                  .formatted(sheet.getName(), file.getFileName(), other));
        }
        return rows;
      }
    }
    throw new BadInputException(file + " has no sheet with a table");
  }

  private static List<Row> rows(Sheet sheet, Path file) throws IOException {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
      while (stored.hasNext()) {
        org.dhatim.fastexcel.reader.Row row = stored.next();
        cells += row.getCellCount();
        if (cells > Limits.WORKBOOK_CELLS) {
          throw tooLarge(file);
        }
        rows.add(
            new Row(row.getRowNum(), row.stream().map(Workbook::text).toList(), Row.NEVER_SHORT));
      }
    }
    return rows;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal stored) {
      BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN) : stored;
      String format = Objects.toString(cell.getDataFormatString(), "");
      boolean percent = format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
      if (Math.abs(number.scale()) > 40) {
        return number.toString();
      }
      return percent ? Formats.plain(number.movePointRight(2)) + "%" : Formats.plain(number);
    }
    String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    // A formula that no spreadsheet has computed must not pass for a blank.
    boolean uncomputed = cell.getValue() == null && text.isEmpty() && cell.getFormula() != null;
    return uncomputed ? "=" + cell.getFormula() : text;
  }

  private static BadInputException tooLarge(Path file) {
    return new BadInputException(
        file + " is larger than the limit of " + (Limits.DATA_FILE_BYTES >> 20) + " MB, unpacked");
  }
}
