package org.qaplab.io.grid;

import static org.qaplab.io.grid.WorkbookParts.attribute;
import static org.qaplab.io.grid.WorkbookParts.isSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;

/** One sheet of an .xlsx file as a spreadsheet shows it, without its hidden rows and columns. */
final class Workbook {
  private static final Pattern NAME = Pattern.compile("(?i)(.*\\.xls[xm])(?:#(.+))?");

  /** A to XFD. */
  private static final int COLUMNS = 16_384;

  private record Tab(String name, String part, boolean isVisible) {}

  private final Path file;
  private final WorkbookParts parts;
  private final List<Tab> tabs = new ArrayList<>();
  private final WorkbookCells cells;
  private long cellsWalked;
  private long characters;

  private Workbook(Path file, WorkbookParts parts) {
    this.file = file;
    this.parts = parts;
    Map<String, String> targets = new HashMap<>();
    parts.walk(
        "_rels/workbook.xml.rels",
        (element, xml) -> targets.put(attribute(xml, "Id"), attribute(xml, "Target")));
    Set<String> settings = new HashSet<>();
    parts.walk(
        "workbook.xml",
        (element, xml) -> {
          Stream.of("date1904", "fullCalcOnLoad")
              .filter(name -> isSet(xml, name))
              .forEach(settings::add);
          if (element.equals("sheet")) {
            String part = targets.getOrDefault(attribute(xml, "id"), "");
            tabs.add(
                new Tab(
                    attribute(xml, "name"), part, attribute(xml, "state").matches("(visible)?")));
          }
        });
    if (tabs.isEmpty()) {
      throw new IllegalArgumentException("no sheets");
    }
    cells =
        new WorkbookCells(
            parts, settings.contains("date1904"), settings.contains("fullCalcOnLoad"));
  }

  static boolean isOne(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  static Grid grid(Path path, Consumer<String> notes) {
    Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
    String wanted = name.matches() ? name.group(2) : null;
    Path file = wanted == null ? path : path.resolveSibling(name.group(1));
    try {
      Files.size(file);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileFaults.cause(e), e);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new Workbook(file, new WorkbookParts(zip, file)).grid(path, wanted, notes);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          file + " is damaged, locked by a password or no workbook; save it again, or as CSV", e);
    }
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Unless a sheet is named, a cover sheet with one column of text is passed over. */
  private Grid grid(Path path, @Nullable String wanted, Consumer<String> notes) {
    List<Tab> eligible =
        tabs.stream()
            .filter(tab -> wanted == null ? tab.isVisible : tab.name.equalsIgnoreCase(wanted))
            .toList();
    for (Tab tab : eligible) {
      SheetReader sheet = new SheetReader(tab);
      Grid grid = new Grid(path, Grid.STORED, sheet::read);
      if (wanted != null
          || grid.rows().stream().filter(row -> !row.isLone()).limit(2).count() > 1) {
        if (eligible.size() > 1) {
          String other = eligible.get(eligible.indexOf(tab) == 0 ? 1 : 0).name;
          notes.accept(
              "read the sheet '%s'; %s#%s names another"
                  .formatted(tab.name, file.getFileName(), other));
        }
        if (!sheet.hidden.isEmpty()) {
          notes.accept("left out what is hidden: " + Formats.some(sheet.hidden));
        }
        return grid;
      }
    }
    throw wanted == null
        ? new BadInputException(file + " has no sheet with a table")
        : Spelling.unknown("sheet", wanted, tabs.stream().map(Tab::name).toList()).in(file);
  }

  /** Goes through one sheet. What it walks counts against the limits of the whole workbook. */
  private final class SheetReader {
    private final Tab tab;
    private final BitSet hiddenColumns = new BitSet();
    private final Set<String> hidden = new LinkedHashSet<>();
    private final List<String> row = new ArrayList<>();
    private int line;
    private int column;
    private boolean isRowHidden;

    SheetReader(Tab tab) {
      this.tab = tab;
    }

    void read(Consumer<Row> rows) {
      parts.walk(
          tab.part,
          (element, xml) -> {
            if (element.equals("col") && isHidden(xml, "width")) {
              int last = Math.min(COLUMNS, Integer.parseInt(attribute(xml, "max")));
              hiddenColumns.set(Math.min(last, Integer.parseInt(attribute(xml, "min")) - 1), last);
            } else if (element.equals("row")) {
              endRow(rows);
              line =
                  attribute(xml, "r").isEmpty() ? line + 1 : Integer.parseInt(attribute(xml, "r"));
              isRowHidden = isHidden(xml, "ht");
            } else if (element.equals("c")) {
              column = columnOf(attribute(xml, "r"));
              put(cells.text(xml));
            }
          });
      endRow(rows);
    }

    private static boolean isHidden(XMLStreamReader xml, String extent) {
      return isSet(xml, "hidden") || attribute(xml, extent).equals("0");
    }

    private void endRow(Consumer<Row> rows) {
      rows.accept(new Row(line, row, Row.NEVER_SHORT));
      row.clear();
      column = -1;
    }

    private int columnOf(String address) {
      int number = 0;
      for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
        number = Math.min(COLUMNS + 1, 26 * number + address.charAt(at) - 'A' + 1);
      }
      int index = number == 0 ? column + 1 : number - 1;
      if (index >= COLUMNS) {
        throw fault(
            "the cell '" + Formats.excerpt(address) + "' is in no column: the last one is XFD");
      }
      return index;
    }

    private void put(String text) {
      if (text.isBlank()) {
        return;
      }
      cellsWalked += Math.max(1, column + 1 - row.size());
      characters += text.length();
      if (cellsWalked > Limits.WORKBOOK_CELLS) {
        throw fault(
            "at %s%s the workbook passes the limit of %s million cells, counting the empty ones left of a filled one"
                .formatted(letters(column), line, Limits.WORKBOOK_CELLS / 1_000_000));
      }
      if (characters > Limits.DATA_FILE_BYTES) {
        throw fault(
            "the text of the cells passes the limit of " + (Limits.DATA_FILE_BYTES >> 20) + " MB");
      }
      row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
      if (isRowHidden || hiddenColumns.get(column)) {
        hidden.add(isRowHidden ? "row " + line : "column " + letters(column));
      } else {
        row.set(column, text);
      }
    }

    private BadInputException fault(String cause) {
      return new BadInputException(file + ", sheet '" + Formats.excerpt(tab.name) + "': " + cause);
    }
  }
}
