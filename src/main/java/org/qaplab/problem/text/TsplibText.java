package org.qaplab.problem.text;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;

/** A file in TSPLIB's syntax: lines of {@code KEYWORD: value}, and sections of numbers. */
public final class TsplibText {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)[\\h\"]*+(?:(\\w++(?<=_SECTION)|EOF\\b)\\h*+:?|([A-Z]\\w*+)\\h*+:"
              + "|(TYPE|DIMENSION|EDGE_WEIGHT_\\w++)\\h)");
  private static final Pattern WORD = Pattern.compile("[\\w.-]++");

  /** What follows a keyword, from the rest of its line on. */
  private record Field(int line, StringBuilder text) {}

  private final Object source;
  private final Map<String, Field> fields = new HashMap<>();

  public TsplibText(String text, Object source) {
    this.source = source;
    StringBuilder current = new StringBuilder();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      Matcher keyword = KEYWORD.matcher(line);
      if (!keyword.lookingAt()) {
        current.append('\n').append(line);
        continue;
      }
      String name = keyword.group().replaceAll("\\W", "").toUpperCase(Locale.ROOT);
      current = new StringBuilder(line.substring(keyword.end()));
      if (fields.put(name, new Field(number, current)) != null && !name.matches("COMMENT|EOF")) {
        throw fault(name, name + " appears twice");
      }
    }
  }

  public boolean has(String keyword) {
    return fields.containsKey(keyword);
  }

  /** The first word of a value, in capitals. A remark may follow it. */
  public Optional<String> word(String keyword) {
    return Optional.ofNullable(fields.get(keyword))
        .map(field -> WORD.matcher(field.text()))
        .filter(Matcher::find)
        .map(word -> word.group().toUpperCase(Locale.ROOT));
  }

  /** A section, below as many empty lines as keep the numbers of its own. */
  public String section(String keyword) {
    Field field = fields.get(keyword);
    if (field == null || field.text().chars().noneMatch(Character::isDigit)) {
      throw fault(keyword, "the " + keyword + " is missing or empty");
    }
    return "\n".repeat(field.line() - 1) + field.text();
  }

  /** A fault on the keyword's line, if the file has it. */
  public BadInputException fault(String keyword, String cause) {
    Field field = fields.get(keyword);
    return field == null
        ? new BadInputException(source + ": " + cause)
        : BadInputException.at(source, field.line(), cause);
  }
}
