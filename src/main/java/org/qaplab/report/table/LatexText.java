package org.qaplab.report.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qaplab.io.Csv;

/**
 * A piece of LaTeX that compiles without a package, and the room it takes.
 *
 * @param width in em, never less than in Computer Modern at 10 pt
 */
record LatexText(String source, double width, int lines) {
  static final LatexText EMPTY = new LatexText("", 0, 1);

  private static final double DIGIT = 0.5;
  private static final double BOLD_FACTOR = 1.17;
  private static final double SYMBOL = 1;
  private static final Pattern CHARACTER = Pattern.compile("\\P{M}\\p{M}{0,3}|\\p{M}");
  private static final Pattern WORD_END = Pattern.compile("(?<=[ _/,-])");
  private static final Map<String, String> SYMBOLS = symbols();

  /** The combining accents that every text encoding has, and their commands in the same order. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";

  /** A user's text on one line, as it was written. */
  static LatexText of(String text) {
    LatexText joined =
        characters(text).stream().map(LatexText::character).reduce(EMPTY, LatexText::then);
    // Two hyphens would become a dash.
    return new LatexText(joined.source.replaceAll("-(?=-)", "-{}"), joined.width, 1);
  }

  /** The same on as many lines as the width asks for, broken between words where possible. */
  static LatexText wrapped(String text, double width) {
    List<LatexText> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : WORD_END.split(text, -1)) {
      for (String piece : of(word).width > width ? characters(word) : List.of(word)) {
        if (!line.isEmpty() && of(line + piece).width > width) {
          lines.add(of(line.toString().strip()));
          line.setLength(0);
        }
        line.append(piece);
      }
    }
    lines.add(of(line.toString()));
    if (lines.size() == 1) {
      return lines.get(0);
    }
    return new LatexText(
        lines.stream()
            .map(LatexText::source)
            .collect(Collectors.joining("\\\\", "\\begin{tabular}[t]{@{}l@{}}", "\\end{tabular}")),
        lines.stream().mapToDouble(LatexText::width).max().orElseThrow(),
        lines.size());
  }

  static LatexText number(String digits) {
    return digits.startsWith("-") ? of("\u2212" + digits.substring(1)) : of(digits);
  }

  LatexText bold() {
    return new LatexText("\\textbf{" + source + "}", width * BOLD_FACTOR, lines);
  }

  LatexText underlined() {
    return new LatexText("\\underline{" + source + "}", width, lines);
  }

  LatexText withSubscript(int number) {
    return then(new LatexText("$_{" + number + "}$", DIGIT * Integer.toString(number).length(), 1));
  }

  LatexText then(LatexText next) {
    return new LatexText(source + next.source, width + next.width, Math.max(lines, next.lines));
  }

  private static List<String> characters(String text) {
    return CHARACTER
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static LatexText character(String character) {
    if (SYMBOLS.containsKey(character)) {
      return new LatexText(SYMBOLS.get(character), SYMBOL, 1);
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    char base = parts.charAt(0);
    if (parts.matches("[ -~]")) {
      return new LatexText(escaped(base), widthOf(base), 1);
    }
    if (parts.matches("[A-Za-z][" + ACCENTS + "]")) {
      char command = ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)));
      boolean dotless = base == 'i' && command != 'd' && command != 'c';
      return new LatexText(
          "\\" + command + "{" + (dotless ? "\\i" : base) + "}", Math.max(DIGIT, widthOf(base)), 1);
    }
    if (character.matches("\\p{Z}")) {
      return character(" ");
    }
    return character.codePoints().mapToObj(LatexText::uncommon).reduce(EMPTY, LatexText::then);
  }

  /** Only the document knows whether it has this character; if not, it prints the stand-in. */
  private static LatexText uncommon(int codePoint) {
    String character = Character.toString(codePoint);
    String plain = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    LatexText standIn =
        of(plain.matches("[ -~]+") ? plain : String.format(Locale.ROOT, "[U+%04X]", codePoint));
    return new LatexText(
        "\\qaplabchar{" + character + "}{" + standIn.source + "}",
        Math.max(SYMBOL, standIn.width),
        1);
  }

  private static String escaped(char c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // The default font has no straight quote, and babel makes a command of it.
      case '"' -> "\\texttt{\\char34}";
      // At the start of a row, the first three would be options of the line break before.
      case '[', ']', '*', '`' -> "{" + c + "}";
      default -> String.valueOf(c);
    };
  }

  private static double widthOf(char c) {
    if ("ijl.,:;!'`[]|".indexOf(c) >= 0) {
      return 0.31;
    }
    if ("frstI()- ".indexOf(c) >= 0) {
      return 0.4;
    }
    if ("mMW%".indexOf(c) >= 0) {
      return c == 'm' ? 0.84 : 1.03;
    }
    if (Character.isDigit(c) || "acegoz".indexOf(c) >= 0) {
      return DIGIT;
    }
    return Character.isLowerCase(c) && c != 'w' ? 0.56 : 0.79;
  }

  private static Map<String, String> symbols() {
    Map<String, String> symbols = new HashMap<>();
    for (List<String> row : Csv.resourceRows(LatexText.class, "latex-symbols.csv")) {
      symbols.put(row.get(0), row.get(1));
    }
    return symbols;
  }
}
