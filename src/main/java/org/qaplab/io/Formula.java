package org.qaplab.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number that may grow with the instance: {@code 972}, {@code n/2} or {@code 1000*n^2}. */
public record Formula(BigDecimal factor, int power) {
  private static final String NUMBER =
      "[-+]?(?:[0-9]{1,30}\\.?[0-9]{0,30}|\\.[0-9]{1,30})(?:e[-+]?[0-9]{1,2})?";
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(" + NUMBER + ")?(?:\\*?(n)(?:(?:\\^|\\*\\*)([1-4]))?(?:/([1-9][0-9]{0,8}))?)?");

  public Formula {
    factor = factor.stripTrailingZeros();
  }

  public static Formula parse(String text) {
    String compact =
        Spelling.fold(text).replace("²", "^2").replace("n*n", "n^2").replaceAll("[·×]", "*");
    Matcher matcher = SYNTAX.matcher(compact.replaceAll("[\\s_]", ""));
    if (!matcher.matches() || matcher.end() == 0) {
      throw new BadInputException(
          "'" + Formats.excerpt(text) + "' is not a number or a formula such as 1000*n^2");
    }
    BigDecimal factor = new BigDecimal(Objects.toString(matcher.group(1), "1"));
    BigDecimal divisor = new BigDecimal(Objects.toString(matcher.group(4), "1"));
    int power =
        matcher.group(2) == null ? 0 : Integer.parseInt(Objects.toString(matcher.group(3), "1"));
    return new Formula(factor.divide(divisor, MathContext.DECIMAL64), power);
  }

  public double at(int n) {
    return factor.multiply(BigDecimal.valueOf(n).pow(power)).doubleValue();
  }

  public boolean isFraction() {
    return power == 0 && factor.scale() > 0;
  }

  @Override
  public String toString() {
    return factor.toPlainString() + (power == 0 ? "" : power == 1 ? "*n" : "*n^" + power);
  }
}
