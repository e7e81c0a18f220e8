package org.qaplab.problem.request;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.SolutionFile;

/** Today's layout: a solution file, or a line for each facility with its location. */
public final class StartFile {
  private static final Pattern DIVIDER = Pattern.compile("[,;=\\s]");
  private static final int UNPLACED = -1;

  private StartFile() {}

  public static int[] read(Path file, Layout layout, Consumer<String> notes) {
    Instance instance = layout.instance();
    PlacementNames names = new PlacementNames(layout);
    List<String> lines = TextFiles.read(file, Limits.DATA_FILE_BYTES).lines().toList();
    List<Optional<int[]>> pairs = lines.stream().map(line -> pairIn(line, names)).toList();
    // Lines of two numbers are also in a solution file: its size and cost, and the end of the rest.
    long placed = pairs.stream().flatMap(Optional::stream).count();
    boolean hasLabel =
        IntStream.range(0, lines.size())
            .anyMatch(
                line ->
                    pairs.get(line).isPresent()
                        && lines.get(line).chars().anyMatch(Character::isLetter));
    if (!hasLabel && placed < 3) {
      SolutionFile solution = SolutionFile.read(file, instance.size());
      solution.discrepancy(instance).ifPresent(message -> notes.accept(file + ": " + message));
      return solution.permutation();
    }
    int[] permutation = new int[instance.size()];
    Arrays.fill(permutation, UNPLACED);
    Set<Integer> spare = new TreeSet<>(IntStream.range(0, instance.size()).boxed().toList());
    for (int line = 0; line < lines.size(); line++) {
      Optional<int[]> pair = pairs.get(line);
      boolean isHeading = spare.size() == instance.size();
      if (pair.isEmpty() && !isHeading && !lines.get(line).matches("[,;\\s]*")) {
        throw BadInputException.at(
            file,
            line + 1,
            "'" + Formats.excerpt(lines.get(line)) + "' is not a facility and its location");
      }
      if (pair.isPresent()) {
        if (permutation[pair.get()[0]] != UNPLACED || !spare.remove(pair.get()[1])) {
          throw BadInputException.at(
              file,
              line + 1,
              "the facility or the location of '"
                  + Formats.excerpt(lines.get(line))
                  + "' appears twice");
        }
        permutation[pair.get()[0]] = pair.get()[1];
      }
    }
    Iterator<Integer> left = spare.iterator();
    for (int facility = 0; facility < permutation.length; facility++) {
      if (permutation[facility] == UNPLACED && facility < names.facilityCount()) {
        throw new BadInputException(
            file
                + " has no location for facility "
                + (layout.facilities().isEmpty()
                    ? "" + (facility + 1)
                    : layout.facilities().get(facility)));
      }
      permutation[facility] =
          permutation[facility] == UNPLACED ? left.next() : permutation[facility];
    }
    return permutation;
  }

  /** The names are known, so whatever divides two of them is the divider. */
  private static Optional<int[]> pairIn(String line, PlacementNames names) {
    return line.length() > 4 * Limits.LABEL_LENGTH
        ? Optional.empty()
        : DIVIDER
            .matcher(line)
            .results()
            .map(
                at ->
                    List.of(
                        unquoted(line.substring(0, at.start())),
                        unquoted(line.substring(at.end()))))
            .filter(cells -> names.isFacility(cells.get(0)) && names.isLocation(cells.get(1)))
            .map(cells -> names.placement(cells.get(0), cells.get(1)))
            .findFirst();
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    return text.matches("\".*\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }
}
