package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.Measures.Series;
import org.qaplab.io.table.TableHints.Flag;

/** Picks the columns to compare: scores and not sizes, a mean and not its deviation or time. */
final class Measures {
  private static final List<Role> PREFERRED =
      List.of(
          Role.DEVIATION, Role.COST, Role.MEAN, Role.NAME, Role.MEDIAN, Role.EXTREME, Role.EFFORT);
  private static final Pattern GAP = Pattern.compile("[-_.\\h(\\[:/]+");

  /** A column of scores, and the algorithm or instance that it is about. */
  record Series(String name, String statistic, Column column) {}

  private final TableHints hints;
  private final Account account;

  /** Whether --score was given and has not chosen anything yet. */
  private boolean isScorePending;

  Measures(TableHints hints, Account account) {
    this.hints = hints;
    this.account = account;
    isScorePending = hints.one(Flag.SCORE).isPresent();
  }

  /** The columns of scores, among those that have no other part. */
  List<Series> series(Arrangement parts) {
    Names second = parts.second;
    List<Series> series =
        second == null ? onePerName(scoreColumns(parts)) : scoreColumn(parts, second);
    if (isScorePending) {
      throw new BadInputException(
          "--score has nothing to choose: no algorithm has such a figure beside others");
    }
    return series;
  }

  /**
   * One of the headings; the empty one stands for a column that bears just the name. Unless it must
   * choose here, --score may be meant for other headings.
   */
  String choose(List<String> headings, boolean mustObey) {
    Optional<String> wanted = headings.stream().filter(h -> hints.says(Flag.SCORE, h)).findFirst();
    if (wanted.isPresent()) {
      isScorePending = false;
      return wanted.get();
    }
    if (mustObey && hints.one(Flag.SCORE).isPresent()) {
      throw Spelling.unknown("score", hints.one(Flag.SCORE).orElseThrow(), headings);
    }
    int best =
        headings.stream()
            .mapToInt(this::rank)
            .min()
            .orElseThrow(() -> new BadInputException("no column holds scores"));
    // An accuracy and an error run opposite ways, so neither may be taken for granted.
    List<String> first =
        headings.stream()
            .filter(h -> rank(h) == best || (best == 0 && Role.of(h) == Role.MERIT))
            .distinct()
            .toList();
    if (first.size() > 1 || best == PREFERRED.size()) {
      Doubt doubt = new Doubt("the score may be any of " + Formats.some(first));
      first.forEach(heading -> doubt.or(Flag.SCORE.of(heading)));
      throw doubt;
    }
    return first.get(0);
  }

  private int rank(String heading) {
    Role role = Role.of(heading) == Role.MERIT ? Role.COST : Role.of(heading);
    if (heading.isEmpty()) {
      return -1;
    }
    boolean isNoCost = role == Role.DEVIATION && hints.bestKnown() != null;
    return PREFERRED.contains(role) && !isNoCost ? PREFERRED.indexOf(role) : PREFERRED.size();
  }

  /**
   * One column for each name. A heading such as "tabu_sd" is taken apart only if others bear that
   * out, since "ls-best" beside "ls" may well be an algorithm.
   */
  private List<Series> onePerName(List<Column> columns) {
    Map<String, List<Series>> groups = new LinkedHashMap<>();
    for (Column column : columns) {
      Series series = split(column);
      groups.computeIfAbsent(Spelling.fold(series.name), name -> new ArrayList<>()).add(series);
    }
    boolean isPattern = groups.values().stream().filter(group -> group.size() > 1).count() > 1;
    List<Series> chosen = new ArrayList<>();
    for (List<Series> group : groups.values()) {
      List<String> statistics = group.stream().map(Series::statistic).toList();
      boolean isBorneOut =
          isPattern
              || statistics.stream().map(Role::of).anyMatch(r -> r == Role.SPREAD || r == Role.MEAN)
              || !group.get(0).column.statistic.isEmpty();
      if (statistics.stream().distinct().count() > 1 && isBorneOut) {
        String statistic = choose(statistics, true);
        for (Series series : group) {
          if (series.statistic.equals(statistic)) {
            chosen.add(series);
          } else {
            account.leaveOut(
                series.statistic.isEmpty() ? series.name : series.statistic,
                "beside"
                    + (statistic.isEmpty() ? " the scores" : " the " + statistic + " columns"));
          }
        }
      } else if (hints.one(Flag.SCORE).filter(score -> hints.says(Flag.SPREADS, score)).isEmpty()) {
        // A lone column is the score, and so is not the spread that may be wanted.
        group.forEach(series -> chosen.add(new Series(series.column.name, "", series.column)));
      }
    }
    chosen.sort(Comparator.comparingInt(series -> series.column.index));
    return chosen;
  }

  Series split(Column column) {
    String name = column.name;
    if (column.statistic.isEmpty() && !hints.says(Flag.KEEP, name)) {
      Matcher gap = GAP.matcher(name);
      while (gap.find()) {
        String before = name.substring(0, gap.start());
        String after = name.substring(gap.end());
        if (Role.of(after).isStatistic()) {
          return new Series(before, unbracketed(after, gap.group()), column);
        }
        if (Role.of(before).isStatistic()) {
          return new Series(unbracketed(after, gap.group()), before, column);
        }
      }
    }
    return new Series(name, column.statistic, column);
  }

  private static String unbracketed(String text, String gap) {
    return gap.contains("(") || gap.contains("[") ? text.replaceFirst("[)\\]]$", "") : text;
  }

  /** In a long table: one column, or one for each run. */
  private List<Series> scoreColumn(Arrangement parts, Names second) {
    List<Column> figures =
        parts.free.stream()
            .filter(c -> (!c.mayHoldNames() || c.role == Role.COST) && !isCounter(c, parts.first))
            .toList();
    List<Column> numbered =
        figures.stream().filter(c -> Column.IS_NUMBERED_RUN.test(c.name)).toList();
    // What is the same for all algorithms, or on all instances, describes them.
    List<Column> varying =
        figures.stream()
            .filter(
                c ->
                    c.role != Role.NAME
                        || !c.isWhole()
                        || !(parts.first.determine(c, parts.rows)
                            || second.determine(c, parts.rows)))
            .toList();
    List<Column> chosen =
        figures.size() > 1 && Cells.isCounting(Column.titles(figures)) ? figures : numbered;
    if (isScorePending) {
      isScorePending = false;
      chosen = List.of(parts.column(hints.one(Flag.SCORE).orElseThrow()));
    } else if (chosen.isEmpty()) {
      chosen =
          List.of(
              parts.column(choose(Column.titles(varying.isEmpty() ? figures : varying), false)));
    }
    parts.free.removeAll(chosen);
    parts.free.forEach(column -> account.leaveOut(column.title(), "other columns"));
    return chosen.stream().map(column -> new Series(column.title(), "", column)).toList();
  }

  /** In a wide table: all but those whose heading or cells say otherwise. */
  private List<Column> scoreColumns(Arrangement parts) {
    List<Column> scores = new ArrayList<>(parts.free);
    for (Column column : parts.free(c -> true)) {
      boolean isAlgorithm =
          switch (column.role) {
            case NAME -> !Role.isSummary(column.name);
            case SIZE, COUNTER ->
                !column.isWhole() && !column.hasWords() && !column.sample.isEmpty();
            // A lone SD is steepest descent; a standard deviation has company.
            case SPREAD ->
                column.name.matches("[A-Z]{2}")
                    && parts.free(c -> c.role.isStatistic()).size() == 1;
            default -> false;
          };
      if (parts.first.columns.stream()
          .anyMatch(
              c ->
                  !c.name.isEmpty()
                      && c.name.equals(column.name)
                      && !c.cells.equals(column.cells))) {
        throw new BadInputException(
            "a second table starts at column " + (column.index + 1) + "; give each its own file");
      }
      if (isCounter(column, parts.first) || column.isText() || !isAlgorithm) {
        String heading = column.role == Role.NAME ? "summary" : column.role.description();
        account.leaveOut(
            column.title(),
            isCounter(column, parts.first) ? "counter" : column.isText() ? "text" : heading);
        scores.remove(column);
      }
    }
    if (scores.isEmpty()) {
      throw new BadInputException(
          "no column seems to hold an algorithm's scores; name such columns with --keep, or the"
              + " columns of names with --instance-column and --algorithm-column");
    }
    return scores;
  }

  /** An index stands left of the names, or has no heading. */
  private static boolean isCounter(Column column, Names first) {
    return (column.name.isEmpty() && column.index == 0 && column.isWhole())
        || (first.columns.stream().anyMatch(names -> column.index < names.index)
            && column.counts(1));
  }
}
