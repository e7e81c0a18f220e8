package org.qaplab.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.ProblemEntry;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;

/** Reads and writes manifest.json. */
public final class ManifestFile {
  static final String NAME = "manifest.json";

  /** A reference value is written without its exponent, which may have three digits. */
  private static final StreamReadConstraints LONG_NUMBERS =
      StreamReadConstraints.builder().maxNumberLength(2000).build();

  private static final ObjectMapper JSON =
      new ObjectMapper(JsonFactory.builder().streamReadConstraints(LONG_NUMBERS).build())
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private ManifestFile() {}

  static boolean existsIn(Path folder) {
    return Files.exists(folder.resolve(NAME));
  }

  public static Manifest read(Path folder) {
    Path file = folder.resolve(NAME);
    if (!existsIn(folder)) {
      throw new BadInputException(folder + " is not a result folder: it has no " + NAME);
    }
    try {
      JsonNode tree = JSON.readTree(TextFiles.read(file, Limits.OWN_FILE_BYTES));
      int version = tree.path("format_version").asInt();
      if (version > Manifest.FORMAT_VERSION) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%s has format version %d, and this qaplab reads up to %d; use a newer qaplab",
                file,
                version,
                Manifest.FORMAT_VERSION));
      }
      if (version < 1) {
        throw new BadInputException(file + " is damaged or not qaplab's: it has no format_version");
      }
      tree.path("algorithms").forEach(ManifestFile::addOptionalKeys);
      tree.path("instances").forEach(ManifestFile::addProblem);
      return JSON.treeToValue(tree, Manifest.class);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file + " is damaged: " + e.getOriginalMessage().lines().findFirst().orElse(""), e);
    }
  }

  /** Not every writer of format 1 knew these. Any other key that is missing is damage. */
  private static void addOptionalKeys(JsonNode algorithm) {
    if (algorithm instanceof ObjectNode entry) {
      entry.putIfAbsent("supplier", entry.nullNode());
    }
    if (algorithm.path("external") instanceof ObjectNode program) {
      program.putIfAbsent("anytime", program.booleanNode(false));
      program.putIfAbsent("checksum", program.nullNode());
      program.putIfAbsent("same_in_any_folder", program.booleanNode(false));
    }
  }

  /** A row that names no problem is a QAP. */
  private static void addProblem(JsonNode instance) {
    if (instance instanceof ObjectNode entry) {
      entry.putIfAbsent("problem", JSON.valueToTree(ProblemEntry.QAP));
    }
  }

  static void write(Path folder, Manifest manifest) {
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
    OutputFiles.replace(
        folder.resolve(NAME),
        out ->
            out.write((JSON.writer(layout).writeValueAsString(manifest) + "\n").getBytes(UTF_8)));
  }
}
