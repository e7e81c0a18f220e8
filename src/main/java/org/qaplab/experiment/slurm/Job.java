package org.qaplab.experiment.slurm;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A submitted job.
 *
 * @param cluster empty unless the site has several, each with its own numbers
 */
record Job(String number, String cluster) {
  private static final Pattern PARSABLE = Pattern.compile("([0-9]+)(?:;(\\S+))?");

  /** The jobs in text as {@code sbatch --parsable} prints it, among whatever a site adds. */
  static List<Job> listedIn(String text) {
    return text.lines()
        .map(line -> PARSABLE.matcher(line.strip()))
        .filter(Matcher::matches)
        .map(found -> new Job(found.group(1), Objects.toString(found.group(2), "")))
        .toList();
  }

  /** What sends a Slurm command to this job's cluster. */
  List<String> clusterOption() {
    return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
  }

  String parsable() {
    return cluster.isEmpty() ? number : number + ";" + cluster;
  }
}
