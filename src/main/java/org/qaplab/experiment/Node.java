package org.qaplab.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.qaplab.io.NumberStyle;
import org.qaplab.io.Spelling;
import org.qaplab.io.TextFiles;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * A value in a YAML or JSON file that knows its line, so that every fault can name it. Scalars stay
 * as written, and keys match in any letter case.
 */
public final class Node {
  private final Path file;
  private final int line;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> fields;

  private Node(
      Path file,
      int line,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> fields) {
    this.file = file;
    this.line = line;
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  public static Node read(Path file) {
    String content = TextFiles.read(file, Limits.DESCRIPTOR_BYTES);
    boolean isJson = Spelling.fold(file.toString()).endsWith(".json");
    JsonFactory factory = isJson ? new JsonFactory() : new YAMLAnchorReplayingFactory();
    try (JsonParser parser = factory.createParser(new StringReader(content))) {
      if (parser.nextToken() == null) {
        throw new BadInputException(file + " is empty");
      }
      Node root = new Builder(file, parser).build(0);
      if (parser.nextToken() != null) {
        throw BadInputException.at(
            file, parser.currentTokenLocation().getLineNr(), "a second document starts here");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw syntaxFault(file, e);
    } catch (IOException | IllegalStateException e) {
      throw new BadInputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static BadInputException syntaxFault(Path file, JsonProcessingException fault) {
    if (fault.getCause() instanceof MarkedYAMLException yaml) {
      return BadInputException.at(file, yaml.getProblemMark().getLine() + 1L, yaml.getProblem());
    }
    JsonLocation location = fault.getLocation();
    String cause = fault.getOriginalMessage().lines().findFirst().orElse("not valid");
    return location == null
        ? new BadInputException(file + ": " + cause, fault)
        : BadInputException.at(
            file, location.getLineNr(), cause.replaceAll(" \\(start marker.*", ""));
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

  /** The items of a list that is not empty; a single value counts as a list of one. */
  public List<Node> list() {
    if (items != null && items.isEmpty()) {
      throw fault("the list is empty");
    }
    return items == null ? List.of(this) : items;
  }

  public Map<String, Node> fields() {
    if (fields == null) {
      throw fault("expected lines of the form key: value");
    }
    return fields;
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(fields().get(key));
  }

  public Node get(String key) {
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

  /** Counts values as it goes, because aliases can make a small file large. */
  private static final class Builder {
    private final Path file;
    private final JsonParser parser;
    private int built;

    Builder(Path file, JsonParser parser) {
      this.file = file;
      this.parser = parser;
    }

    Node build(int depth) throws IOException {
      int line = parser.currentTokenLocation().getLineNr();
      if (depth > Limits.DESCRIPTOR_DEPTH) {
        throw BadInputException.at(
            file, line, "nested more than " + Limits.DESCRIPTOR_DEPTH + " deep");
      }
      if (++built > Limits.DESCRIPTOR_NODES) {
        throw BadInputException.at(
            file, line, "more than " + Limits.DESCRIPTOR_NODES + " values, aliases included");
      }
      if (parser.hasToken(JsonToken.START_ARRAY)) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(build(depth + 1));
        }
        return new Node(file, line, null, items, null);
      }
      if (parser.hasToken(JsonToken.START_OBJECT)) {
        return new Node(file, line, null, null, buildFields(depth));
      }
      return new Node(
          file, line, parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText(), null, null);
    }

    private Map<String, Node> buildFields(int depth) throws IOException {
      Map<String, Node> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = Spelling.fold(parser.currentName());
        parser.nextToken();
        Node value = build(depth + 1);
        if (fields.put(key, value) != null) {
          throw value.fault("the key '" + Formats.excerpt(key) + "' appears twice");
        }
      }
      return fields;
    }
  }
}
