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
 * @param lowerBound the highest published one, if the instance is open
 * @param choice what the algorithm said it chose to do
 * @param assignment a heading and rows of two cells, in the user's labels; empty without labels
 * @param whyNotReplayable null if the seed gives the same run again
 * @param starved whether the time limit ended the run before it could search
 */
public record SolveSummary(
    InstanceEntry instance,
    @Nullable Long lowerBound,
    String algorithm,
    @Nullable String choice,
    @Nullable Long startCost,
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
                + (isQap() ? "" : kind() + ", ")
                + "n = "
                + instance.n()
                + ")",
            "algorithm    " + algorithm + (choice == null ? "" : "\nchose        " + choice),
            "seed         "
                + seed
                + (whyNotReplayable == null ? "" : " (not replayable: " + whyNotReplayable + ")"),
            "cost         "
                + costAndGap(instance, outcome.cost())
                + (lowerBound == null
                    ? ""
                    : "\nlower bound  " + lowerBound + " (published; no solution costs less)")
                + saving(),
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

  private String kind() {
    ProblemEntry problem = instance.problem();
    return problem.name()
        + (problem.name().equals(ProblemEntry.QAP.name()) && problem.maximised()
            ? ", maximised"
            : "")
        + (problem.constrained() ? ", with constraints" : "");
  }

  private String saving() {
    if (startCost == null) {
      return "";
    }
    BigDecimal start = instance.inUserUnits(startCost);
    return "\nstart        "
        + Formats.plain(start)
        + (instance.problem().maximised() ? "\ngained       " : "\nsaved        ")
        + Formats.plain(gainOver(start))
        + (start.signum() == 0
            ? ""
            : " ("
                + Formats.fixed(Math.abs(new Deviation(start, instance).of(outcome.cost())), 3)
                + " %)");
  }

  private BigDecimal gainOver(BigDecimal start) {
    return instance.inUserUnits(outcome.cost()).subtract(start).abs();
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
      if (choice != null) {
        json.writeStringField("chose", choice);
      }
      json.writeNumberField("seed", seed);
      json.writeFieldName("cost");
      json.writeNumber(Formats.plain(instance.inUserUnits(outcome.cost())));
      if (lowerBound != null) {
        json.writeNumberField("lower_bound", lowerBound);
      }
      if (startCost != null) {
        json.writeFieldName("start_cost");
        json.writeNumber(Formats.plain(instance.inUserUnits(startCost)));
        json.writeFieldName("saved");
        json.writeNumber(Formats.plain(gainOver(instance.inUserUnits(startCost))));
      }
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
