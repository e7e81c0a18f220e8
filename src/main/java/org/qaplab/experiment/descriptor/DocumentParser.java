package org.qaplab.experiment.descriptor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Turns YAML or JSON into {@link DocumentValue}s. An alias shares its anchor's value and is never
 * expanded.
 */
final class DocumentParser {
  private static final String MERGE_KEY = "<<";
  private static final String TOO_DEEP = "nested more than " + Limits.DESCRIPTOR_DEPTH + " deep";
  private static final String SECOND_DOCUMENT = "a second document starts here";
  private static final int CHARACTERS_AROUND_FAULT = 25;

  private final Path file;
  private final String content;
  private final IdentityHashMap<Node, DocumentValue> converted = new IdentityHashMap<>();

  private DocumentParser(Path file, String content) {
    this.file = file;
    this.content = content;
  }

  static DocumentValue parse(Path file, String content) {
    boolean isJson = Spelling.fold(file.toString()).endsWith(".json");
    return OddSpaces.blamedFor(
        file,
        content,
        text -> {
          DocumentParser parser = new DocumentParser(file, text);
          return isJson ? parser.json() : parser.yaml();
        });
  }

  private DocumentValue yaml() {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(Limits.DESCRIPTOR_DEPTH);
    options.setMaxAliasesForCollections(Limits.DESCRIPTOR_ALIASES);
    try {
      Iterator<Node> documents = new Yaml(options).composeAll(new StringReader(content)).iterator();
      if (!documents.hasNext()) {
        throw new BadInputException(file + " is empty");
      }
      DocumentValue root = valueOf(requireNoOddSpace(documents.next()));
      if (documents.hasNext()) {
        throw valueOf(documents.next()).fault(SECOND_DOCUMENT);
      }
      return root;
    } catch (MarkedYAMLException e) {
      boolean atAlias = (e.getContext() + e.getProblem()).contains("alias");
      throw BadInputException.at(
          file,
          e.getProblemMark().getLine() + 1L,
          e.getProblem() + (atAlias ? "; put text that starts with * in quotes" : ""));
    } catch (ReaderException e) {
      throw BadInputException.at(
          file,
          content.chars().limit(content.indexOf(e.getCodePoint())).filter(c -> c == '\n').count()
              + 1,
          String.format("YAML does not allow the character U+%04X", e.getCodePoint()));
    } catch (YAMLException pastALimit) {
      throw new BadInputException(
          file + ": " + TOO_DEEP + ", or more than " + Limits.DESCRIPTOR_ALIASES + " aliases",
          pastALimit);
    }
  }

  private DocumentValue valueOf(Node node) {
    DocumentValue value = converted.get(node);
    if (value != null) {
      return value;
    }
    int line = node.getStartMark().getLine() + 1;
    if (node.isTwoStepsConstruction()) {
      throw BadInputException.at(file, line, "an alias stands inside its own anchor");
    }
    if (node instanceof SequenceNode sequence) {
      value =
          DocumentValue.ofItems(
              file, line, sequence.getValue().stream().map(this::valueOf).toList());
    } else if (node instanceof MappingNode mapping) {
      Map<String, DocumentValue> fields = new LinkedHashMap<>();
      for (NodeTuple field : mapping.getValue()) {
        add(
            fields,
            valueOf(requireNoOddSpace(field.getKeyNode())).text(),
            valueOf(field.getValueNode()));
      }
      value = mapping(line, fields);
    } else {
      if (((ScalarNode) node).isPlain() && OddSpaces.followsDash(((ScalarNode) node).getValue())) {
        throw BadInputException.at(file, line, "an item of a list starts with a dash and a space");
      }
      boolean isNull = node.getTag().equals(Tag.NULL);
      value = DocumentValue.ofText(file, line, isNull ? null : ((ScalarNode) node).getValue());
    }
    converted.put(node, value);
    return value;
  }

  /** YAML takes one for a letter, and so joins a key to its indentation or to its value. */
  private Node requireNoOddSpace(Node key) {
    if (key instanceof ScalarNode scalar && OddSpaces.occurIn(scalar.getValue())) {
      throw valueOf(key).fault("a key has only plain spaces around it");
    }
    return key;
  }

  /** Not left to the YAML parser, which refuses some JSON, such as the escape of a slash. */
  private DocumentValue json() {
    try (JsonParser parser = new JsonFactory().createParser(content.toCharArray())) {
      try {
        if (parser.nextToken() == null) {
          throw new BadInputException(file + " is empty");
        }
        DocumentValue root = nextValue(parser, 0);
        if (parser.nextToken() != null) {
          throw nextValue(parser, 0).fault(SECOND_DOCUMENT);
        }
        return root;
      } catch (IOException e) {
        throw notJson(parser.currentLocation());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DocumentValue nextValue(JsonParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (depth > Limits.DESCRIPTOR_DEPTH) {
      throw BadInputException.at(file, line, TOO_DEEP);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<DocumentValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(nextValue(parser, depth + 1));
      }
      return DocumentValue.ofItems(file, line, items);
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, DocumentValue> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        add(fields, key, nextValue(parser, depth + 1));
      }
      return mapping(line, fields);
    }
    return DocumentValue.ofText(
        file, line, parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText());
  }

  /** The library's messages are for programmers: they name its switches and classes. */
  private BadInputException notJson(JsonLocation place) {
    int at = (int) Math.min(place.getCharOffset(), content.length());
    String near =
        content.substring(
            Math.max(0, at - CHARACTERS_AROUND_FAULT),
            Math.min(content.length(), at + CHARACTERS_AROUND_FAULT));
    return BadInputException.at(
        file,
        place.getLineNr(),
        "not valid JSON near '"
            + Formats.excerpt(near.strip().replaceAll("\\s+", " "))
            + "'; JSON has text in double quotes, commas only between items, every bracket closed,"
            + " and no comments, NaN or Infinity");
  }

  private static void add(Map<String, DocumentValue> fields, String key, DocumentValue value) {
    if (fields.put(Spelling.fold(key), value) != null) {
      throw value.fault("the key '" + Formats.excerpt(Spelling.fold(key)) + "' appears twice");
    }
  }

  private DocumentValue mapping(int line, Map<String, DocumentValue> fields) {
    DocumentValue merged = fields.remove(MERGE_KEY);
    if (merged != null) {
      merged.list().forEach(source -> source.fields().forEach(fields::putIfAbsent));
    }
    return DocumentValue.ofFields(file, line, fields);
  }
}
