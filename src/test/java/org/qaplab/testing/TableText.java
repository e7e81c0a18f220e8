package org.qaplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The formats in which rows of cells are saved. An empty row is a blank line. */
public enum TableText {
  CSV,
  QUOTED,
  DECIMAL_COMMA,
  TABS,
  ALIGNED,
  MARKDOWN,
  LATEX,
  WORKBOOK;

  public Path write(Path folder, String name, List<List<String>> rows) {
    if (this == WORKBOOK) {
      return workbook(folder.resolve(name + ".xlsx"), Map.of("worksheets/1.xml", sheet(rows)));
    }
    StringBuilder text = new StringBuilder(this == LATEX ? "\\begin{tabular}{lrrr}\n" : "");
    boolean isRuled = false;
    for (List<String> row : rows) {
      boolean isProse = row.isEmpty() || (this == MARKDOWN && row.size() == 1);
      text.append(isProse ? String.join("", row) : line(row)).append('\n');
      if (this == MARKDOWN && !isProse && !isRuled) {
        text.append("|---".repeat(row.size())).append("|\n");
      }
      isRuled = !isProse;
    }
    return Fixtures.write(folder, name + ".txt", text + (this == LATEX ? "\\end{tabular}\n" : ""));
  }

  private String line(List<String> row) {
    return switch (this) {
      case QUOTED -> "\"" + String.join("\",\"", row) + "\"";
      case DECIMAL_COMMA -> String.join(";", row).replaceAll("(?<=[0-9])\\.", ",");
      case TABS -> String.join("\t", row);
      case ALIGNED ->
          row.stream()
              .map(cell -> "%-24s".formatted(cell.matches("\\p{L}.* .*") ? '"' + cell + '"' : cell))
              .collect(Collectors.joining())
              .stripTrailing();
      case MARKDOWN -> "| " + String.join(" | ", row) + " |";
      case LATEX ->
          String.join(" & ", row).replaceAll("[%#_]", "\\\\$0").replace("\u00B1", "$\\pm$")
              + " \\\\";
      default -> String.join(",", row);
    };
  }

  private static String sheet(List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (List<String> row : rows) {
      xml.append("<row>");
      for (String cell : row) {
        boolean isNumber = cell.matches("[0-9]+(\\.[0-9]+)?");
        xml.append(
            isNumber
                ? "<c><v>" + cell + "</v></c>"
                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  /** A workbook of one sheet, "worksheets/1.xml", from the XML of its parts. */
  public static Path workbook(Path file, Map<String, String> given) {
    Map<String, String> parts = new HashMap<>(given);
    parts.putIfAbsent("workbook.xml", "<workbook><sheet name='S' id='1'/></workbook>");
    parts.put("_rels/workbook.xml.rels", "<r><Relationship Id='1' Target='worksheets/1.xml'/></r>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry("xl/" + part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }
}
