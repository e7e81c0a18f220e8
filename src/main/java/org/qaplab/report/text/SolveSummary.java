package org.qaplab.report.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import org.qaplab.algorithm.Outcome;
import org.qaplab.analysis.Deviation;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;

/** One run, for a person or for a program. */
public record SolveSummary(
    InstanceEntry instance, String algorithm, long seed, Outcome outcome, boolean replayable) {

  public String text() {
    BigDecimal reference = instance.reference();
    String gap =
        reference == null
            ? ""
            : " ("
                + Formats.fixed(new Deviation(reference, instance.decimals()).of(outcome.cost()), 3)
                + (instance.proven() ? " % above the optimum " : " % above the best known ")
                + Formats.plain(reference)
                + ")";
    return String.join(
        "\n",
        "instance     " + instance.name() + " (n = " + instance.n() + ")",
        "algorithm    " + algorithm,
        "seed         " + seed + (replayable ? "" : " (not replayable: time limit)"),
        "cost         " + cost() + gap,
        "permutation  " + Permutations.format(outcome.permutationArray()),
        "evaluations  " + outcome.evaluations() + " (" + outcome.chargedEvaluations() + " charged)",
        "seconds      " + Formats.fixed(outcome.seconds(), 3) + "\n");
  }

  public String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("instance", instance.name());
      json.writeNumberField("n", instance.n());
      json.writeStringField("algorithm", algorithm);
      json.writeNumberField("seed", seed);
      json.writeFieldName("cost");
      json.writeNumber(cost());
      json.writeFieldName("permutation");
      json.writeArray(
          outcome.permutation().stream().mapToInt(item -> item + 1).toArray(), 0, instance.n());
      json.writeNumberField("evaluations", outcome.evaluations());
      json.writeNumberField("charged_evaluations", outcome.chargedEvaluations());
      json.writeFieldName("seconds");
      json.writeNumber(Formats.fixed(outcome.seconds(), 4));
      json.writeBooleanField("replayable", replayable);
      json.writeEndObject();
    }
    return text + "\n";
  }

  private String cost() {
    return Formats.plain(instance.inUserUnits(outcome.cost()));
  }
}
