package org.qaplab.experiment.descriptor;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;

/**
 * Characters that look like a space, as text from a web page or a PDF has them. They are fine in a
 * label or a comment. Elsewhere a parser stumbles, often lines later, over what cannot be seen.
 */
final class OddSpaces {
  private static final Pattern ANY = Pattern.compile("[\\p{Zs}\\u200B&&[^ ]]");
  private static final Pattern AFTER_DASH = Pattern.compile(ANY + "*-" + ANY);

  private OddSpaces() {}

  static boolean occurIn(String text) {
    return ANY.matcher(text).find();
  }

  static boolean followsDash(String text) {
    return AFTER_DASH.matcher(text).lookingAt();
  }

  /** Parses the text. If plain spaces would mend it, the fault names an odd one that breaks it. */
  static <T> T blamedFor(Path file, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (BadInputException fault) {
      int[] places = ANY.matcher(text).results().mapToInt(MatchResult::start).toArray();
      if (places.length == 0) {
        throw fault;
      }
      // Any other fault comes first, and this gives it its true line.
      T unused = parser.apply(plainFrom(0, text));
      int at = places[firstHarmful(places, text, parser)];
      throw BadInputException.at(
          file,
          text.chars().limit(at).filter(c -> c == '\n').count() + 1,
          String.format(
              "the %s (U+%04X) in column %s is no space to YAML or JSON; type a plain one",
              Character.getName(text.charAt(at)).toLowerCase(Locale.ROOT),
              (int) text.charAt(at),
              at - text.lastIndexOf('\n', at)));
    }
  }

  /** By bisection: the text parses with none of them kept, and fails with all. */
  private static int firstHarmful(int[] places, String text, Function<String, ?> parser) {
    int harmless = 0;
    int harmful = places.length;
    while (harmful - harmless > 1) {
      int kept = (harmless + harmful) / 2;
      try {
        Object unused = parser.apply(plainFrom(places[kept], text));
        harmless = kept;
      } catch (BadInputException fault) {
        harmful = kept;
      }
    }
    return harmless;
  }

  private static String plainFrom(int start, String text) {
    return text.substring(0, start) + ANY.matcher(text.substring(start)).replaceAll(" ");
  }
}
