package org.qaplab.report.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Outcome;
import org.qaplab.analysis.Deviation;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.ProblemEntry;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;
import org.qaplab.report.table.TextTable;

/**
 * One run, for a person or for a program.
 *
 * @param assignment a heading and rows of two cells, in the user's labels; empty without labels
 * @param whyNotReplayable null if the seed gives the same run again
 * @param starved whether the time limit ended the run before it could search
 */
public record SolveSummary(
    InstanceEntry instance,
    String algorithm,
    long seed,
    Outcome outcome,
    List<List<String>> assignment,
    @Nullable String whyNotReplayable,
    boolean starved) {
  public static String costAndGap(InstanceEntry instance, long cost) {
    BigDecimal reference = instance.reference();
    String plain = Formats.plain(instance.inUserUnits(cost));
    return reference == null
        ? plain
        : plain
            + " ("
            + Formats.fixed(new Deviation(reference, instance).of(cost), 3)
            + (instance.problem().maximised() ? " % below" : " % above")
            + (instance.proven() ? " the optimum " : " the best known ")
            + Formats.plain(reference)
            + ")";
  }

  public String text() {
    return String.join(
            "\n",
            "instance     "
                + instance.name()
                + " ("
                + (isQap() ? "" : instance.problem().name() + ", ")
                + "n = "
                + instance.n()
                + ")",
            "algorithm    " + algorithm,
            "seed         "
                + seed
                + (whyNotReplayable == null ? "" : " (not replayable: " + whyNotReplayable + ")"),
            "cost         " + costAndGap(instance, outcome.cost()),
            "permutation  " + Permutations.format(outcome.permutationArray()),
            "evaluations  "
                + outcome.evaluations()
                + " ("
                + outcome.chargedEvaluations()
                + " charged)",
            "seconds      " + Formats.fixed(outcome.seconds(), 3) + "\n")
        + assignmentTable();
  }

  public Optional<String> warning() {
    return starved
        ? Optional.of(
            "Warning: "
                + algorithm
                + " had no time to search. The limit ended it after "
                + Formats.count(outcome.evaluations(), "evaluation")
                + ", so this result is about as good as a random one; raise --time-limit")
        : Optional.empty();
  }

  private String assignmentTable() {
    return assignment.isEmpty() ? "" : "\n" + TextTable.of(assignment);
  }

  private boolean isQap() {
    return instance.problem().equals(ProblemEntry.QAP);
  }

  public String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("instance", instance.name());
      json.writeStringField("problem", instance.problem().name());
      json.writeNumberField("n", instance.n());
      json.writeStringField("algorithm", algorithm);
      json.writeNumberField("seed", seed);
      json.writeFieldName("cost");
      json.writeNumber(Formats.plain(instance.inUserUnits(outcome.cost())));
      json.writeFieldName("permutation");
      json.writeArray(
          outcome.permutation().stream().mapToInt(item -> item + 1).toArray(), 0, instance.n());
      json.writeNumberField("evaluations", outcome.evaluations());
      json.writeNumberField("charged_evaluations", outcome.chargedEvaluations());
      json.writeFieldName("seconds");
      json.writeNumber(Formats.fixed(outcome.seconds(), 4));
      json.writeBooleanField("replayable", whyNotReplayable == null);
      if (starved) {
        json.writeBooleanField("no_time_to_search", true);
      }
      if (!assignment.isEmpty()) {
        json.writeObjectFieldStart("assignment");
        for (List<String> placed : assignment.subList(1, assignment.size())) {
          json.writeStringField(placed.get(0), placed.get(1));
        }
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    return text + "\n";
  }
}
