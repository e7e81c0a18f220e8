package org.qaplab.experiment.descriptor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.TextFiles;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;

/**
 * Turns YAML or JSON into {@link DocumentValue}s. An alias shares its anchor's node and is never
 * expanded.
 */
final class DocumentParser {
  private static final String MERGE_KEY = "<<";

  private final Path file;
  private final JsonParser parser;
  private final Map<String, DocumentValue> anchored = new HashMap<>();
  private int aliases;

  private DocumentParser(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static DocumentValue parse(Path file) {
    String content = TextFiles.read(file, Limits.DESCRIPTOR_BYTES);
    boolean isJson = Spelling.fold(file.toString()).endsWith(".json");
    JsonFactory factory = isJson ? new JsonFactory() : new AnchorAwareFactory();
    try (JsonParser parser = factory.createParser(new StringReader(content))) {
      if (parser.nextToken() == null) {
        throw new BadInputException(file + " is empty");
      }
      DocumentValue root = new DocumentParser(file, parser).build(0);
      if (parser.nextToken() != null) {
        throw BadInputException.at(
            file, parser.currentTokenLocation().getLineNr(), "a second document starts here");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw syntaxFault(file, e);
    } catch (IOException e) {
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

  private DocumentValue build(int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (depth > Limits.DESCRIPTOR_DEPTH) {
      throw BadInputException.at(
          file, line, "nested more than " + Limits.DESCRIPTOR_DEPTH + " deep");
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      return alias(parser.getText(), line);
    }
    String anchor = parser instanceof AnchorAwareParser yaml ? yaml.anchor() : null;
    DocumentValue node;
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<DocumentValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(build(depth + 1));
      }
      node = new DocumentValue(file, line, null, items, null);
    } else if (parser.hasToken(JsonToken.START_OBJECT)) {
      node = new DocumentValue(file, line, null, null, buildFields(depth));
    } else {
      node =
          new DocumentValue(
              file,
              line,
              parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText(),
              null,
              null);
    }
    if (anchor != null) {
      anchored.put(anchor, node);
    }
    return node;
  }

  private DocumentValue alias(String name, int line) {
    if (++aliases > Limits.DESCRIPTOR_ALIASES) {
      throw BadInputException.at(file, line, "more than " + Limits.DESCRIPTOR_ALIASES + " aliases");
    }
    DocumentValue node = anchored.get(name);
    if (node == null) {
      throw BadInputException.at(
          file, line, "the alias *" + Formats.excerpt(name) + " has no finished anchor before it");
    }
    return node;
  }

  private Map<String, DocumentValue> buildFields(int depth) throws IOException {
    Map<String, DocumentValue> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = Spelling.fold(parser.currentName());
      parser.nextToken();
      DocumentValue value = build(depth + 1);
      if (fields.put(key, value) != null) {
        throw value.fault("the key '" + Formats.excerpt(key) + "' appears twice");
      }
    }
    DocumentValue merged = fields.remove(MERGE_KEY);
    if (merged != null) {
      merged.list().forEach(source -> source.fields().forEach(fields::putIfAbsent));
    }
    return fields;
  }

  private static final class AnchorAwareFactory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new AnchorAwareParser(context, _parserFeatures, _yamlParserFeatures, reader);
    }
  }

  /** Jackson's own parser drops the anchors of scalars. */
  private static final class AnchorAwareParser extends YAMLParser {
    AnchorAwareParser(IOContext context, int features, int yamlFeatures, Reader reader) {
      super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
    }

    @Nullable String anchor() {
      return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
    }
  }
}
