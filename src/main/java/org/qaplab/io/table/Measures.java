package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.TableHints.Flag;

/** Picks the figure to compare where a table has several: the mean, not its deviation or time. */
final class Measures {
  private static final List<Role> PREFERRED =
      List.of(
          Role.DEVIATION, Role.COST, Role.MEAN, Role.NAME, Role.MEDIAN, Role.EXTREME, Role.EFFORT);
  private static final Pattern GAP = Pattern.compile("[-_.\\h(\\[:/]+");

  /** A column of scores, and the algorithm or instance that it is about. */
  record Series(String name, String statistic, Column column) {}

  private final TableHints hints;
  private final Account account;
  private boolean isScorePending;

  Measures(TableHints hints, Account account) {
    this.hints = hints;
    this.account = account;
    isScorePending = hints.one(Flag.SCORE).isPresent();
  }

  /** Whether --score was given and has not chosen anything yet. */
  boolean isScorePending() {
    return isScorePending;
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

  /** The column that --score names, by its heading or number. */
  Column obey(Function<String, Column> columns) {
    isScorePending = false;
    return columns.apply(hints.one(Flag.SCORE).orElseThrow());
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
  List<Series> onePerName(List<Column> columns) {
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
      } else {
        group.forEach(series -> chosen.add(new Series(series.column.name, "", series.column)));
      }
    }
    chosen.sort(Comparator.comparingInt(series -> series.column.index));
    return chosen;
  }

  private Series split(Column column) {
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
}
