package org.qaplab.report.table;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.qaplab.io.Csv;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;

/** Writes records as CSV: a column per component, named in snake case. */
public final class RecordCsv {
  private RecordCsv() {}

  public static void write(Path file, List<? extends Record> records) {
    Csv.write(file, rows(records));
  }

  /** The header and then the records, of which there is at least one. */
  public static List<List<String>> rows(List<? extends Record> records) {
    List<RecordComponent> columns = List.of(records.get(0).getClass().getRecordComponents());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        columns.stream()
            .map(column -> column.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
            .toList());
    for (Record record : records) {
      rows.add(columns.stream().map(column -> cell(record, column)).toList());
    }
    return rows;
  }

  private static String cell(Record record, RecordComponent column) {
    try {
      Object value = column.getAccessor().invoke(record);
      if (value instanceof Double number) {
        return Formats.significant(number);
      }
      return value instanceof Enum<?> ? Spelling.fold(value.toString()) : String.valueOf(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
