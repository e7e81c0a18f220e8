package org.qaplab.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Formats;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.Catalogue;

/**
 * One row of an experiment.
 *
 * @param decimals the decimal places of its costs
 * @param reference the best known cost in the user's units, if there is one
 */
public record InstanceEntry(
    String name,
    int n,
    String checksum,
    int decimals,
    @Nullable BigDecimal reference,
    boolean proven,
    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = PlainQap.class)
        ProblemEntry problem) {

  /** What a manifest leaves unsaid. Jackson asks whether a value equals this. */
  static final class PlainQap {
    @Override
    public boolean equals(@Nullable Object value) {
      return ProblemEntry.QAP.equals(value);
    }

    @Override
    public int hashCode() {
      return ProblemEntry.QAP.hashCode();
    }
  }

  public InstanceEntry {
    requireNonNull(name);
    requireNonNull(checksum);
    requireNonNull(problem);
  }

  /** Of a QAP. */
  public InstanceEntry(
      String name,
      int n,
      String checksum,
      int decimals,
      @Nullable BigDecimal reference,
      boolean proven) {
    this(name, n, checksum, decimals, reference, proven, ProblemEntry.QAP);
  }

  /** With the catalogue's best known value, if it has these very numbers. */
  public static InstanceEntry of(Instance instance) {
    String checksum = instance.checksum();
    Optional<Catalogue.Entry> known = Catalogue.withChecksum(instance.problem(), checksum);
    return new InstanceEntry(
        instance.name(),
        instance.size(),
        checksum,
        instance.decimals(),
        known.map(Catalogue.Entry::bestKnown).map(BigDecimal::valueOf).orElse(null),
        known.map(Catalogue.Entry::proven).orElse(false),
        ProblemEntry.of(instance));
  }

  public InstanceEntry withReference(BigDecimal value, boolean isProven) {
    return new InstanceEntry(name, n, checksum, decimals, value, isProven, problem);
  }

  public BigDecimal inUserUnits(long cost) {
    return BigDecimal.valueOf(problem.sign() * cost, decimals);
  }

  public long scaled(String cost) {
    return problem.sign() * new BigDecimal(cost).movePointRight(decimals).longValueExact();
  }

  /** Whether one value in the user's units is better than another. */
  public boolean isBetter(BigDecimal value, BigDecimal other) {
    return problem.sign() * value.compareTo(other) < 0;
  }

  /** What to tell the user about a cost that beats the reference: an error if that is proven. */
  public Optional<String> beatenReference(long cost) {
    if (reference == null || !isBetter(inUserUnits(cost), reference)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            proven
                ? "the %s %s on %s is %s the proven optimum %s, so one of the two is wrong"
                : "New best: the %s %s on %s is %s the best known value %s",
            problem.maximised() ? "value" : "cost",
            Formats.plain(inUserUnits(cost)),
            name,
            problem.maximised() ? "above" : "below",
            Formats.plain(reference)));
  }

  /** By name alone, so that a maximised or constrained QAP is still a QAP. */
  public boolean isOf(String problemName) {
    return problem.name().equals(problemName);
  }
}
