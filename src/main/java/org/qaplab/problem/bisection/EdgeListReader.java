package org.qaplab.problem.bisection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;
import org.qaplab.io.table.NumberStyle;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.bisection.EdgeLines.Line;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.Scaled;

/**
 * Reads a line for each edge: two vertices, by number or label, and perhaps a weight. Above them
 * may stand titles, the names of the columns, or the numbers of vertices and edges.
 */
final class EdgeListReader {
  private static final int LONGEST_HEADER = 10;
  private static final Pattern COLUMN =
      Pattern.compile(
          "(?i)from|to|source|target|src|dst|dest(ination)?|origin|start|end|head|tail"
              + "|(from|to|source|target)[ _]?(node|vertex)?[ _]?(id)?"
              + "|(node|vertex|id)[ _]?[12abuvij]");
  private static final Pattern VERTEX_NUMBER = Pattern.compile("[0-9]{1,18}");

  private final EdgeLines lines;
  private final int width;
  private final Account account;
  private final Map<String, Integer> mentioned = new LinkedHashMap<>();
  private final IntStream.Builder ends = IntStream.builder();
  private final Entries weights = new Entries();
  private int firstLine = 1;
  private int statedSize;

  private EdgeListReader(InstanceFile file, EdgeLines lines) {
    this.lines = lines;
    width = lines.width();
    account = new Account(file.source());
  }

  static Graph read(InstanceFile file, EdgeLines lines) {
    EdgeListReader reader = new EdgeListReader(file, lines);
    reader.passHeader();
    reader.readEdges();
    Graph graph = reader.graph();
    reader.account.tell(file.notes());
    return graph;
  }

  private Stream<Line> body() {
    return StreamSupport.stream(lines.spliterator(), false)
        .filter(line -> line.number() >= firstLine);
  }

  private void passHeader() {
    for (Line line : body().limit(LONGEST_HEADER).toList()) {
      List<String> cells = line.cells();
      if (statedSize == 0 && statesSizes(cells)) {
        statedSize = Integer.parseInt(cells.get(0));
        account.remark("line " + line.number() + " has the numbers of vertices and edges");
      } else if (isHeading(line)) {
        account.leaveOut(String.join(" ", cells), "a heading");
      } else {
        return;
      }
      firstLine = line.number() + 1;
    }
  }

  /** n and m, if m edges follow. Without weights, the edges must also bear out n. */
  private boolean statesSizes(List<String> cells) {
    if (cells.size() != 2
        || !cells.stream().allMatch(cell -> cell.matches("[0-9]{1,9}"))
        || Long.parseLong(cells.get(1)) != body().count() - 1) {
      return false;
    }
    long n = Long.parseLong(cells.get(0));
    return n >= 2
        && (width == 3
            || body()
                .skip(1)
                .flatMap(line -> line.cells().stream())
                .allMatch(cell -> isNumber(cell) && Long.parseLong(cell) <= n));
  }

  private boolean isHeading(Line line) {
    List<String> cells = line.cells();
    if (cells.size() != width) {
      // A line with too few or too many cells is a faulty edge, if it begins as one.
      return !NumberStyle.looksNumeric(cells.get(0))
          && (cells.size() < 2 || cells.size() > 3 || !recurs(line));
    }
    if (cells.stream().anyMatch(NumberStyle::looksNumeric) || recurs(line)) {
      return false;
    }
    return width == 3
        || cells.stream().allMatch(COLUMN.asMatchPredicate())
        || below(line).anyMatch(next -> next.cells().stream().allMatch(COLUMN.asMatchPredicate()))
        || (below(line).findAny().isPresent()
            && below(line).allMatch(next -> isNumber(next.cells().get(0))));
  }

  private Stream<Line> below(Line line) {
    return body().filter(other -> other.number() > line.number());
  }

  /** Whether one of its first two cells is a vertex further down. */
  private boolean recurs(Line line) {
    return below(line)
        .flatMap(other -> other.cells().stream().limit(2))
        .anyMatch(line.cells().subList(0, 2)::contains);
  }

  private void readEdges() {
    NumberStyle style =
        NumberStyle.of(body().flatMap(line -> line.cells().stream().skip(2)), lines.separator());
    body()
        .forEach(
            line -> {
              try {
                readEdge(line, style);
              } catch (BadInputException e) {
                throw lines.fault(line, Objects.toString(e.getMessage()));
              }
            });
    if (weights.count() == 0) {
      throw lines.file().refusal("there are no edges");
    }
  }

  private void readEdge(Line line, NumberStyle style) {
    List<String> cells = line.cells();
    if (cells.size() != width || cells.contains("")) {
      throw new BadInputException(
          "expected two vertices"
              + (width == 3 ? " and a weight" : "")
              + ", as on most lines, not '"
              + Formats.excerpt(String.join(" ", cells))
              + "'");
    }
    for (String cell : cells.subList(0, 2)) {
      String vertex = isNumber(cell) ? Long.toString(Long.parseLong(cell)) : cell;
      ends.add(mentioned.computeIfAbsent(TextFiles.requireDecoded(vertex), v -> mentioned.size()));
    }
    if (mentioned.size() > Limits.SIZE) {
      throw new BadInputException("more vertices than the limit of " + Limits.SIZE);
    }
    weights.startLine(line.number());
    weights.add(width == 3 ? style.parse(cells.get(2)) : BigDecimal.ONE);
  }

  private Graph graph() {
    List<String> vertices = vertices();
    int n = vertices.size();
    int[] numbers = mentioned.keySet().stream().mapToInt(vertices::indexOf).toArray();
    int[] edges = ends.build().map(end -> numbers[end]).toArray();
    int[] kept = distinctEdges(edges, n);
    Scaled scaled;
    try {
      scaled = weights.scaled(kept.length, e -> kept[e], (long) n * n, account);
    } catch (BadInputException e) {
      throw e.in(lines.file().source());
    }
    long[][] rows = new long[n][n];
    for (int e = 0; e < kept.length; e++) {
      rows[edges[2 * kept[e]]][edges[2 * kept[e] + 1]] = scaled.get(e);
      rows[edges[2 * kept[e] + 1]][edges[2 * kept[e]]] = scaled.get(e);
    }
    account.remark(
        "a list of "
            + Formats.count(kept.length, width == 3 ? "weighted edge" : "edge")
            + " among "
            + n
            + " vertices");
    boolean countFromOne = vertices.equals(counting(1, n));
    return new Graph(new Matrix(rows, scaled.decimals()), countFromOne ? List.of() : vertices);
  }

  /** Labels stand in the order of their first mention, and numbers in their own. */
  private List<String> vertices() {
    List<String> vertices = new ArrayList<>(mentioned.keySet());
    boolean areNumbers = vertices.stream().allMatch(EdgeListReader::isNumber);
    if (areNumbers) {
      vertices.sort(Comparator.comparingLong(Long::parseLong));
    }
    int first = vertices.get(0).equals("0") ? 0 : 1;
    if (statedSize > Limits.SIZE) {
      throw lines
          .file()
          .refusal(statedSize + " vertices are more than the limit of " + Limits.SIZE);
    }
    if (statedSize > 0 && statedSize != vertices.size()) {
      List<String> all = counting(first, statedSize);
      if (!all.containsAll(vertices)) {
        throw lines.file().refusal("the edges do not fit the stated " + statedSize + " vertices");
      }
      return all;
    }
    if (areNumbers && !vertices.equals(counting(first, vertices.size()))) {
      account.remark(
          "numbers that no edge has are no vertices; a first line 'n m' would keep them");
    }
    return vertices;
  }

  /** Without loops, which no cut has, and with an edge only once, in whichever direction. */
  private int[] distinctEdges(int[] edges, int n) {
    int[] firstMention = new int[n * n];
    IntStream.Builder kept = IntStream.builder();
    for (int e = 0; e < weights.count(); e++) {
      int u = Math.min(edges[2 * e], edges[2 * e + 1]);
      int v = Math.max(edges[2 * e], edges[2 * e + 1]);
      int before = firstMention[u * n + v] - 1;
      if (u == v) {
        account.remark("loops do not count");
      } else if (before < 0) {
        firstMention[u * n + v] = e + 1;
        kept.add(e);
      } else if (weights.get(e).equals(weights.get(before))) {
        account.remark("an edge that is listed again counts once");
      } else {
        throw BadInputException.at(
            lines.file().source(),
            weights.lineNumber(e),
            "line "
                + weights.lineNumber(before)
                + " gives this edge another weight; edges have no direction, so list it once");
      }
    }
    return kept.build().toArray();
  }

  private static List<String> counting(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  private static boolean isNumber(String cell) {
    return VERTEX_NUMBER.matcher(cell).matches();
  }
}
