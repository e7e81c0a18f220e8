package org.qaplab.experiment.descriptor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Parameter;

/**
 * The JSON Schema of descriptors: a fixed frame, filled with the algorithms and their parameters.
 */
public final class DescriptorSchema {
  private DescriptorSchema() {}

  public static String of(Algorithms algorithms) throws IOException {
    JsonNode schema;
    try (InputStream in =
        requireNonNull(DescriptorSchema.class.getResourceAsStream("schema-frame.json"))) {
      schema = new ObjectMapper().readTree(in);
    }
    ArrayNode names = schema.withArray("/$defs/builtInName/enum");
    ArrayNode rules = schema.withArray("/$defs/configured/allOf");
    for (Algorithm algorithm : algorithms.all()) {
      names.add(algorithm.name());
      ObjectNode rule = rules.addObject();
      rule.withObject("/if/properties/use").put("const", algorithm.name());
      ObjectNode properties =
          rule.putObject("then").put("additionalProperties", false).putObject("properties");
      properties.put("use", true).put("label", true);
      for (Parameter parameter :
          Stream.concat(algorithm.parameters().stream(), Stream.of(Parameter.AS_PUBLISHED))
              .toList()) {
        properties
            .putObject(parameter.name())
            .put(
                "$ref",
                parameter.kind() == Parameter.Kind.SWITCH ? "#/$defs/switch" : "#/$defs/formula")
            .put(
                "description",
                parameter.description() + " (default " + parameter.defaultValue() + ")");
      }
    }
    return schema.toPrettyString();
  }
}
