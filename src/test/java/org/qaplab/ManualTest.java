package org.qaplab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

/** What the manual names exists: files, headings, commands, options and make targets. */
class ManualTest {
  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Path.of("README.md")),
        Stream.of(new File("docs").listFiles((folder, name) -> name.endsWith(".md")))
            .map(File::toPath));
  }

  private static List<MatchResult> found(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results().toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link : found("\\]\\(([^):#]*)(?:#([^)]+))?\\)", Fixtures.read(page))) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(found("^#+ (.*)", Fixtures.read(target)))
            .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
            .map(heading -> heading.replaceAll("[^a-z0-9 -]", "").replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsHaveTheOptionsShown(Path page) {
    for (MatchResult line :
        found(
            "(?:^|`|bin/|\\$ )qaplab\"? ((?:study )?[a-z][a-z-]+)( [^`\\n]*--[^`\\n]*)",
            Fixtures.read(page))) {
      String help = Cli.succeed((Object[]) (line.group(1) + " --help").split(" ")).out();
      for (MatchResult option : found("--[a-z-]+", line.group(2))) {
        assertThat(help).as(line.group()).containsPattern(option.group() + "[= ,\\]]");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void makeHasTheTargetsShown(Path page) {
    String makefile = Fixtures.read(Path.of("Makefile"));
    for (MatchResult call :
        found("(?:^|`)make ([a-z][a-z0-9-]+)(?=$|`| +[A-Z#])", Fixtures.read(page))) {
      assertThat(makefile).contains("\n" + call.group(1) + ":");
    }
  }
}
