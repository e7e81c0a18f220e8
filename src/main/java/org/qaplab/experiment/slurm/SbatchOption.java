package org.qaplab.experiment.slurm;

import java.util.Set;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;

/** A long option of sbatch. Its value is empty if it is a switch. */
public record SbatchOption(String name, String value) {
  /** qaplab sets these itself, or could not learn a job's number with them. */
  private static final Set<String> RESERVED =
      Set.of("array", "chdir", "cpus-per-task", "output", "quiet", "test-only", "wait", "wrap");

  /** An option whose value is a name, a time or a size. */
  public static SbatchOption word(String name, String value) {
    if (!value.matches("[A-Za-z0-9_.,:+-]+")) {
      throw new BadInputException("'" + Formats.excerpt(value) + "' is not a Slurm " + name);
    }
    return new SbatchOption(name, value);
  }

  /** From {@code NAME} or {@code NAME=VALUE}, with or without the two dashes. */
  public static SbatchOption parse(String text) {
    String[] parts = text.replaceFirst("^--", "").split("=", 2);
    if (!parts[0].matches("[a-z][a-z0-9-]+") || text.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          "--sbatch takes a long option such as qos=long or exclusive, not '"
              + Formats.excerpt(text)
              + "'");
    }
    if (RESERVED.contains(parts[0])) {
      throw new BadInputException(
          "--sbatch cannot pass "
              + parts[0]
              + ", which qaplab must control; see --help, or edit what --print-script prints");
    }
    return new SbatchOption(parts[0], parts.length > 1 ? parts[1] : "");
  }

  String argument() {
    return "--" + name + (value.isEmpty() ? "" : "=" + value);
  }

  /** The line for a batch script, which sbatch splits by rules of its own. */
  String directive() {
    String quoted =
        value.matches("[A-Za-z0-9_.,:+@/-]*")
            ? value
            : '"' + value.replaceAll("[\"\\\\]", "\\\\$0") + '"';
    return "#SBATCH " + new SbatchOption(name, quoted).argument();
  }
}
