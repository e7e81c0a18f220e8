package org.qaplab.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names without regard to letter case, and suggests the nearest valid one. */
public final class Spelling {
  private Spelling() {}

  public static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Folded, and the same whether accents are stored with their letters or after them. */
  public static String key(String name) {
    return Normalizer.normalize(fold(name), Normalizer.Form.NFC);
  }

  /** The constant that users write in lower case with hyphens. */
  public static <E extends Enum<E>> E choice(String kind, String given, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(Spelling::of).toList();
    if (!names.contains(fold(given))) {
      throw unknown(kind, given, names);
    }
    return constants.get(names.indexOf(fold(given)));
  }

  public static String of(Enum<?> constant) {
    return fold(constant.name()).replace('_', '-');
  }

  public static BadInputException unknown(String kind, String given, Collection<String> valid) {
    String message = "unknown " + kind + " '" + Formats.excerpt(given) + "'";
    if (valid.isEmpty()) {
      return new BadInputException(message + "; there are none");
    }
    String typed = fold(Formats.excerpt(given));
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String nearest =
        Collections.min(valid, Comparator.comparing(name -> distance.apply(typed, fold(name))));
    String choices = valid.size() <= 12 ? " Valid: " + String.join(", ", valid) : "";
    return new BadInputException(message + "; did you mean '" + nearest + "'?" + choices);
  }
}
