package org.qaplab.problem.bisection;

import java.util.Optional;
import org.qaplab.io.BadInputException;
import org.qaplab.io.table.NumberStyle;
import org.qaplab.problem.InstanceFile;

/**
 * Tells a METIS file from a list of edges. Nearly no list passes METIS's checks by chance, so what
 * passes them is METIS, whatever its name.
 */
final class GraphReader {
  private GraphReader() {}

  static Graph read(InstanceFile file) {
    try {
      return MetisReader.read(file);
    } catch (BadInputException notMetis) {
      if (file.source().matches("(?is).*\\.(graph|metis)")) {
        throw new BadInputException(
            notMetis.getMessage() + " (read as METIS; a list of edges needs another ending)",
            notMetis);
      }
      Optional<EdgeLines> lines = EdgeLines.of(file);
      if (lines.isEmpty()) {
        throw new BadInputException(
            notMetis.getMessage() + " (read as METIS, since its lines are not edges)", notMetis);
      }
      return readList(file, lines.get(), notMetis);
    }
  }

  /** A file that could begin either way is refused with both causes. */
  private static Graph readList(InstanceFile file, EdgeLines lines, BadInputException notMetis) {
    try {
      return EdgeListReader.read(file, lines);
    } catch (BadInputException notList) {
      if (!lines.iterator().next().cells().stream().allMatch(NumberStyle::isDigits)) {
        throw notList;
      }
      throw new BadInputException(
          notList.getMessage()
              + " (read as a list of edges); "
              + notMetis.getMessage()
              + " (read as METIS)",
          notList);
    }
  }
}
