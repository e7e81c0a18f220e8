package org.qaplab.io.grid;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.qaplab.io.Spelling;

/**
 * What a heading says that its row or column holds. This is the whole vocabulary of the reader. A
 * heading of several known words has the role that stands first here: "mean time" is an effort.
 */
public enum Role {
  REMARK(
      "remarks",
      "remarks?|comments?|notes?|source|status|date|timestamp|permutation|winner|family|kind"),
  REFERENCE(
      "reference value",
      "bks|bkv|bk|bkr|bestknown|known|opt|optimum|optimal|optima|lb|glb|ub|feas|bound|reference|ref"),
  SPREAD("spread", "sd|std|stdev|stddev|stderr|standard|se|sem|ci|var|variance|iqr|\u03C3|\u00B1"),
  RANK("rank or count", "ranks?|ranking|wins?|losses|ties|wtl|hits|count|runs|pvalue"),
  EFFORT("effort", "times?|runtime|seconds|secs?|cpu|elapsed|evaluations|evals|iterations|iters"),
  EXTREME("extreme", "best|worst|min|max|minimum|maximum"),
  TOTAL("total", "totals?|sum|summe|gesamt|suma|somme|overall|all|\u2211"),
  MEDIAN("median", "median"),
  DEVIATION("another score", "ardp|arpd|rpd|rdp|apd|gap|dev|deviation|error"),
  COST("another score", "costs?|objective|obj|fitness|val|values?|scores?|results?"),
  MERIT("another score", "accuracy|precision|recall|auc"),
  MEAN("average", "means?|averages?|avg|ave|mittelwert|mittel|promedio|media|moyenne"),
  METRIC("metric", "metrics?|measures?|stat|statistic|indicator"),
  SIZE("size", "n|size|dim|dimensions?|nodes|facilities"),
  RUN("run", "run|rep|repeat|repetition|replicate|replication|trial|seed|fold"),
  ALGORITHM(
      "algorithm",
      "algorithms?|algo?|methods?|solvers?|(meta)?heuristics?|approach|optimi[sz]er|classifier"),
  INSTANCE(
      "instance",
      "instances?|inst|problems?|datasets?|benchmarks?|func|functions?|file|filename|case|testcase"),
  COUNTER("counter", "#|no|nr|num|number|id|idx|index|row|unnamed"),
  /** A heading with a word that is not in the vocabulary: presumably a name. */
  NAME("other", "");

  private static final Pattern FILLER =
      Pattern.compile(
          "of|the|name|found|solution|sol|lower|upper|charged|test|data|final|qaplib|so|far");
  private static final Pattern QUALIFIED_SUMMARY =
      Pattern.compile("(average|avg|mean|total|overall)\\.?\\h.*|.*\\h(average|ranks?|wins)");
  private static final Pattern QUALIFIED_TOTAL =
      Pattern.compile(
          "(?iu)(grand |row |column |col )?(totals?|sums?|summe|gesamt|\u03A3|\u2211)([ _(].*)?|all");
  private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z][a-z])");
  private static final Pattern SUFFIX =
      Pattern.compile("(?<=.)[(\\[](%|s|ms|sec|min|h|n)[)\\]]|(?<=[a-z])(\\.+|: )[0-9]+$");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}#\u00B1\u2211]+|(?<=#)");
  private static final int LONGEST_HEADING = 60;

  private final String description;
  private final Pattern words;

  Role(String description, String words) {
    this.description = description;
    this.words = Pattern.compile(words);
  }

  public static Role of(String heading) {
    List<String> words = wordsOf(heading);
    if (words.isEmpty() || heading.length() > LONGEST_HEADING) {
      return NAME;
    }
    Role beforeBracket = ofWord(String.join("", wordsOf(heading.split("[(\\[]", -1)[0])));
    if (beforeBracket == REFERENCE || beforeBracket == SIZE) {
      return beforeBracket;
    }
    Role asOneWord = ofWord(String.join("", words));
    if (asOneWord != NAME) {
      return asOneWord;
    }
    List<Role> roles =
        words.stream().filter(word -> !FILLER.matcher(word).matches()).map(Role::ofWord).toList();
    // "max-min" is the name of an ant system.
    if (roles.isEmpty() || roles.contains(NAME) || Collections.frequency(roles, EXTREME) > 1) {
      return NAME;
    }
    // "best solver" holds the names of winners.
    boolean namesAWinner = roles.contains(ALGORITHM) && roles.contains(EXTREME);
    return namesAWinner ? REMARK : roles.stream().min(Comparator.naturalOrder()).orElseThrow();
  }

  /** Whether an instance of this name is rather a summary of the other instances. */
  public static boolean isSummary(String name) {
    return of(name).isStatistic() || QUALIFIED_SUMMARY.matcher(Spelling.fold(name)).matches();
  }

  public static boolean isTotal(String name) {
    return QUALIFIED_TOTAL.matcher(name).matches();
  }

  /** Units in brackets and the suffixes that pandas and R give to repeated headings are dropped. */
  private static List<String> wordsOf(String heading) {
    String text = Spelling.fold(HUMP.matcher(heading.replace("\u03A3", "sum")).replaceAll(" "));
    return GAP.splitAsStream(SUFFIX.matcher(text).replaceAll(""))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static Role ofWord(String word) {
    return Arrays.stream(values())
        .filter(role -> role.words.matcher(word).matches())
        .findFirst()
        .orElse(NAME);
  }

  public String description() {
    return description;
  }

  public boolean isAxis() {
    return this == INSTANCE || this == ALGORITHM;
  }

  /** Whether it is a figure about an algorithm's runs, such as their mean or their time. */
  public boolean isStatistic() {
    return compareTo(SPREAD) >= 0 && compareTo(MEAN) <= 0;
  }
}
