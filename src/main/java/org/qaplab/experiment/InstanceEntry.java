package org.qaplab.experiment;

import static java.util.Objects.requireNonNull;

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
    boolean proven) {

  public InstanceEntry {
    requireNonNull(name);
    requireNonNull(checksum);
  }

  /** With the catalogue's best known value, if it has these very numbers. */
  public static InstanceEntry of(Instance instance) {
    String checksum = instance.checksum();
    Optional<Catalogue.Entry> known = Catalogue.withChecksum(checksum);
    return new InstanceEntry(
        instance.name(),
        instance.size(),
        checksum,
        instance.decimals(),
        known.map(Catalogue.Entry::bestKnown).map(BigDecimal::valueOf).orElse(null),
        known.map(Catalogue.Entry::proven).orElse(false));
  }

  public InstanceEntry withReference(BigDecimal value, boolean isProven) {
    return new InstanceEntry(name, n, checksum, decimals, value, isProven);
  }

  public BigDecimal inUserUnits(long cost) {
    return BigDecimal.valueOf(cost, decimals);
  }

  public long scaled(String cost) {
    return new BigDecimal(cost).movePointRight(decimals).longValueExact();
  }

  /** What to tell the user about a cost below the reference: an error if that is proven optimal. */
  public Optional<String> belowReference(long cost) {
    if (reference == null || inUserUnits(cost).compareTo(reference) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            proven
                ? "the cost %s on %s is below the proven optimum %s, so one of the two is wrong"
                : "New best: the cost %s on %s is below the best known value %s",
            Formats.plain(inUserUnits(cost)),
            name,
            Formats.plain(reference)));
  }
}
