package org.qaplab.algorithm;

import java.math.BigDecimal;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Formula;
import org.qaplab.io.Spelling;

/** A setting that an algorithm declares. A number may be a formula in n, such as {@code 10*n}. */
public final class Parameter {
  /** The type of a parameter's value. */
  public enum Kind {
    INTEGER,
    REAL,
    SWITCH
  }

  public static final Parameter AS_PUBLISHED =
      toggle("as-published", "behave as the program behind the published numbers did");

  private final String name;
  private final Kind kind;
  private final String defaultValue;
  private final double min;
  private final double max;
  private final String description;

  private Parameter(
      String name, Kind kind, String defaultValue, double min, double max, String description) {
    this.name = name;
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.description = description;
    this.defaultValue = canonical(defaultValue);
  }

  public static Parameter integer(
      String name, String defaultValue, int min, int max, String description) {
    return new Parameter(name, Kind.INTEGER, defaultValue, min, max, description);
  }

  public static Parameter real(
      String name, String defaultValue, double min, double max, String description) {
    return new Parameter(name, Kind.REAL, defaultValue, min, max, description);
  }

  /** A switch that is off by default. */
  public static Parameter toggle(String name, String description) {
    return new Parameter(name, Kind.SWITCH, "false", 0, 1, description);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public String defaultValue() {
    return defaultValue;
  }

  public String description() {
    return description;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** One spelling for each value, so that equal settings compare equal. */
  String canonical(String text) {
    try {
      if (kind == Kind.SWITCH) {
        return switch (Spelling.fold(text)) {
          case "true", "yes", "on" -> "true";
          case "false", "no", "off" -> "false";
          default -> throw Spelling.unknown("value", text, List.of("true", "false"));
        };
      }
      Formula formula = Formula.parse(text);
      if (kind == Kind.INTEGER && formula.isFraction()) {
        throw new BadInputException(formula + " is not a whole number");
      }
      return formula.toString();
    } catch (BadInputException e) {
      throw e.in(name);
    }
  }

  double valueAt(String canonical, int n) {
    if (kind == Kind.SWITCH) {
      return canonical.equals("true") ? 1 : 0;
    }
    Formula formula = Formula.parse(canonical);
    double value = kind == Kind.INTEGER ? Math.rint(formula.at(n)) : formula.at(n);
    if (value < min || value > max) {
      throw new BadInputException(
          String.format(
              "%s must be from %s to %s, not %s%s",
              name,
              Formats.plain(BigDecimal.valueOf(min)),
              Formats.plain(BigDecimal.valueOf(max)),
              canonical,
              formula.power() > 0 ? " at n = " + n : ""));
    }
    return value;
  }
}
