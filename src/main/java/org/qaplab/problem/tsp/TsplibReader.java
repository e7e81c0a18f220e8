package org.qaplab.problem.tsp;

import java.util.Arrays;
import java.util.List;
import org.qaplab.io.Account;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.text.NumberText;
import org.qaplab.problem.text.Scaled;
import org.qaplab.problem.text.TsplibText;

/** Reads TSPLIB's symmetric and asymmetric instances, as coordinates or as distances. */
final class TsplibReader {
  private static final String TYPE = "TYPE";
  private static final String DIMENSION = "DIMENSION";
  private static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";
  private static final String WEIGHT_FORMAT = "EDGE_WEIGHT_FORMAT";
  private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  private static final String COORDINATES = "NODE_COORD_SECTION";

  private final InstanceFile file;
  private final TsplibText text;
  private final Account account;

  private TsplibReader(InstanceFile file) {
    this.file = file;
    text = new TsplibText(file.text(), file.source());
    account = new Account(file.source());
  }

  static Matrix read(InstanceFile file) {
    TsplibReader reader = new TsplibReader(file);
    reader.requirePlainTsp();
    int n = reader.size();
    boolean isExplicit =
        reader.text.word(WEIGHT_TYPE).map("EXPLICIT"::equals).orElse(reader.text.has(WEIGHTS));
    Matrix distances = isExplicit ? reader.listed(n) : reader.computed(n);
    reader.account.tell(file.notes());
    return distances;
  }

  private void requirePlainTsp() {
    String type = text.word(TYPE).orElse("TSP");
    if (type.equals("TOUR")) {
      throw text.fault(TYPE, "this is a tour; give the instance first, and then its tour");
    }
    if (!type.equals("TSP") && !type.equals("ATSP")) {
      throw text.fault(
          TYPE, "the TYPE " + Formats.excerpt(type) + " is not supported, only TSP and ATSP");
    }
    for (String keyword : List.of("FIXED_EDGES_SECTION", "FIXED_EDGES")) {
      if (text.has(keyword)) {
        throw text.fault(
            keyword,
            "fixed edges are not supported, since any order of the cities counts as a tour here;"
                + " without this section the file is another instance, with another optimum");
      }
    }
    if (text.has("EDGE_DATA_SECTION")) {
      throw text.fault("EDGE_DATA_SECTION", "a graph with missing edges is not supported");
    }
  }

  private int size() {
    String size =
        text.word(DIMENSION)
            .orElseThrow(() -> file.refusal("expected TSPLIB's format, with a line DIMENSION: n"));
    int n = size.matches("[0-9]{1,9}") ? Integer.parseInt(size) : 0;
    if (n < 2 || n > Limits.SIZE) {
      throw text.fault(
          DIMENSION,
          "the DIMENSION must be from 2 to " + Limits.SIZE + ", not " + Formats.excerpt(size));
    }
    return n;
  }

  private <E extends Enum<E>> E choice(String keyword, E[] choices) {
    String word = text.word(keyword).orElse("");
    String fault =
        word.isEmpty() ? " is missing" : " " + Formats.excerpt(word) + " is not supported";
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                text.fault(
                    keyword,
                    "the " + keyword + fault + "; use one of " + Arrays.toString(choices)));
  }

  private Matrix listed(int n) {
    WeightFormat format = choice(WEIGHT_FORMAT, WeightFormat.values());
    NumberText numbers = new NumberText(text.section(WEIGHTS), file.source());
    int found = numbers.entries().count();
    int needed = format.count(n);
    numbers.requireNoWords(0, found);
    if (found != needed) {
      throw numbers.fault(
          needed,
          format
              + " needs "
              + needed
              + " distances for "
              + n
              + " cities, but there are "
              + found
              + (found < needed ? "; is the file truncated?" : "; is the DIMENSION right?"));
    }
    if (format == WeightFormat.FULL_MATRIX) {
      numbers.requireEvenRows(0, n, n);
      Matrix distances = numbers.scaled(needed, at -> at, n, account).square(n);
      if (!distances.isSymmetric() && !text.word(TYPE).orElse("").equals("ATSP")) {
        account.remark(
            "the distances are not symmetric, and are read as an ATSP, from row to column");
      }
      return distances;
    }
    Scaled listed = numbers.scaled(needed, at -> at, n, account);
    long[][] rows = new long[n][n];
    int next = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (format.lists(i, j)) {
          rows[i][j] = listed.get(next++);
          rows[j][i] = rows[i][j];
        }
      }
    }
    return new Matrix(rows, listed.decimals());
  }

  private Matrix computed(int n) {
    WeightType type = choice(WEIGHT_TYPE, WeightType.values());
    double[][] cities = Cities.read(text.section(COORDINATES), file.source(), n, type.axes());
    if (text.has(WEIGHTS)) {
      account.leaveOut(WEIGHTS, "the distances are " + type);
    }
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double distance = type.between(cities[i], cities[j]);
        if (Double.isNaN(distance) || distance * n >= 0x1p62) {
          throw file.refusal("costs could pass 64 bits; use larger units");
        }
        rows[i][j] = (long) distance;
        rows[j][i] = rows[i][j];
      }
    }
    return new Matrix(rows, 0);
  }
}
