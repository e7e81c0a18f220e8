package org.qaplab.experiment.descriptor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Parameter;

/**
 * The JSON Schemas of descriptors: fixed frames, filled with the algorithms and their parameters.
 */
public final class DescriptorSchema {
  private DescriptorSchema() {}

  public static String ofExperiments(Algorithms algorithms) throws IOException {
    return filled("experiment-frame.json", algorithms).toPrettyString();
  }

  public static String ofTunings(Algorithms algorithms) throws IOException {
    ObjectNode schema = filled("tuning-frame.json", algorithms);
    for (Algorithm algorithm : algorithms.all()) {
      ObjectNode rule = schema.withArray("/allOf").addObject();
      rule.withArray("/if/required").add("algorithm");
      ArrayNode spellings = rule.withArray("/if/properties/algorithm/anyOf");
      spellings.addObject().put("const", algorithm.name());
      requireUse(spellings.addObject().put("type", "object"), algorithm);
      ObjectNode tunable = rule.withObject("/then/properties/parameters");
      ObjectNode ranges = tunable.put("additionalProperties", false).putObject("properties");
      for (Parameter parameter : algorithm.parameters()) {
        if (parameter.kind() != Parameter.Kind.SWITCH) {
          ObjectNode ends = described(ranges, parameter).putObject("properties");
          numeric(ends.putObject("min"), parameter);
          numeric(ends.putObject("max"), parameter);
        }
      }
    }
    return schema.toPrettyString();
  }

  private static ObjectNode filled(String frame, Algorithms algorithms) throws IOException {
    ObjectNode schema = read(frame);
    ObjectNode definitions = schema.withObject("/$defs").setAll(read("shared-definitions.json"));
    for (Algorithm algorithm : algorithms.all()) {
      definitions.withArray("/builtInName/enum").add(algorithm.name());
      ObjectNode rule = definitions.withArray("/configured/allOf").addObject();
      requireUse(rule.putObject("if"), algorithm);
      ObjectNode settings =
          rule.putObject("then").put("additionalProperties", false).putObject("properties");
      settings.put("use", true).put("label", true);
      algorithm.parameters().forEach(parameter -> addSetting(settings, parameter));
      addSetting(settings, Parameter.AS_PUBLISHED);
    }
    return schema;
  }

  private static void requireUse(ObjectNode condition, Algorithm algorithm) {
    condition.putArray("required").add("use");
    condition.withObject("/properties/use").put("const", algorithm.name());
  }

  private static void addSetting(ObjectNode settings, Parameter parameter) {
    ObjectNode setting = described(settings, parameter);
    if (parameter.kind() == Parameter.Kind.SWITCH) {
      setting.put("type", "boolean");
    } else {
      numeric(setting, parameter);
    }
  }

  private static void numeric(ObjectNode number, Parameter parameter) {
    number.put("$ref", parameter.min() < 0 ? "#/$defs/formula" : "#/$defs/unsignedFormula");
    number
        .putArray("type")
        .add(parameter.kind() == Parameter.Kind.INTEGER ? "integer" : "number")
        .add("string");
    // JSON has no infinity, which a plug-in may declare.
    if (Double.isFinite(parameter.min())) {
      number.put("minimum", parameter.min());
    }
    if (Double.isFinite(parameter.max())) {
      number.put("maximum", parameter.max());
    }
  }

  private static ObjectNode described(ObjectNode properties, Parameter parameter) {
    return properties
        .putObject(parameter.name())
        .put(
            "description", parameter.description() + " (default " + parameter.defaultValue() + ")");
  }

  private static ObjectNode read(String resource) throws IOException {
    try (InputStream in = requireNonNull(DescriptorSchema.class.getResourceAsStream(resource))) {
      return new ObjectMapper().readValue(in, ObjectNode.class);
    }
  }
}
