package org.qaplab.experiment.descriptor;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Labels;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.TextFiles;
import org.qaplab.io.table.NumberStyle;

/**
 * A value in a YAML or JSON file that knows its line, so that every fault can name it. Scalars stay
 * as written, and keys match in any letter case.
 */
public final class DocumentValue {
  private final Path file;
  private final int line;
  private final @Nullable String text;
  private final @Nullable List<DocumentValue> items;
  private final @Nullable Map<String, DocumentValue> fields;

  private DocumentValue(
      Path file,
      int line,
      @Nullable String text,
      @Nullable List<DocumentValue> items,
      @Nullable Map<String, DocumentValue> fields) {
    this.file = file;
    this.line = line;
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  static DocumentValue ofText(Path file, int line, @Nullable String text) {
    return new DocumentValue(file, line, text, null, null);
  }

  static DocumentValue ofItems(Path file, int line, List<DocumentValue> items) {
    return new DocumentValue(file, line, null, items, null);
  }

  static DocumentValue ofFields(Path file, int line, Map<String, DocumentValue> fields) {
    return new DocumentValue(file, line, null, null, fields);
  }

  public static DocumentValue read(Path file) {
    return DocumentParser.parse(file, TextFiles.read(file, Limits.DESCRIPTOR_BYTES));
  }

  /** A file that qaplab wrote, which may be larger than the descriptor that it came from. */
  public static DocumentValue readOwn(Path file) {
    return DocumentParser.parse(file, TextFiles.read(file, Limits.OWN_FILE_BYTES));
  }

  public boolean isMapping() {
    return fields != null;
  }

  public String text() {
    if (text == null) {
      throw fault(
          items == null && fields == null ? "a value is missing" : "expected a single value");
    }
    return checked(() -> TextFiles.requireDecoded(text));
  }

  public String label() {
    String label = text();
    return checked(() -> Labels.require(label));
  }

  public BigDecimal number() {
    String number = text().strip();
    return checked(() -> NumberStyle.DECIMAL_POINT.parse(number));
  }

  public long whole(String name, long min, long max) {
    BigDecimal number = number();
    if (number.stripTrailingZeros().scale() > 0
        || number.compareTo(BigDecimal.valueOf(min)) < 0
        || number.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw fault(name + " must be a whole number from " + min + " to " + max + ", not " + text());
    }
    return number.longValueExact();
  }

  public boolean truth(String name) {
    return switch (Spelling.fold(text())) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw fault(name + " must be true or false, not " + Formats.excerpt(text()));
    };
  }

  /** The items of a list that is not empty; a single value counts as a list of one. */
  public List<DocumentValue> list() {
    if (items != null && items.isEmpty()) {
      throw fault("the list is empty");
    }
    return items == null ? List.of(this) : items;
  }

  public Map<String, DocumentValue> fields() {
    if (fields == null) {
      throw fault("expected lines of the form key: value");
    }
    return fields;
  }

  public Optional<DocumentValue> find(String key) {
    return Optional.ofNullable(fields().get(key));
  }

  public DocumentValue get(String key) {
    return find(key).orElseThrow(() -> fault("the key '" + key + "' is missing"));
  }

  public void allowOnly(List<String> keys) {
    fields()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key) && !key.equals("$schema")) {
                throw value.fault(
                    Objects.toString(Spelling.unknown("key", key, keys).getMessage()));
              }
            });
  }

  /** The folder from which relative paths in the file are taken. */
  public Path folder() {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }

  public Path path() {
    return folder().resolve(text()).normalize();
  }

  /** Runs a step, and puts this node's place in front of its fault. */
  public <T> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.in(file + ", line " + line);
    }
  }

  public BadInputException fault(String cause) {
    return BadInputException.at(file, line, cause);
  }
}
