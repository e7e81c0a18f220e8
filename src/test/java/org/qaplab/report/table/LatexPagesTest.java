package org.qaplab.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.report.table.MadeUpResults.names;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.Csv;
import org.qaplab.io.system.Subprocess;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.io.table.ScoreTable.Noise;
import org.qaplab.testing.Fixtures;

/** Compiles tables with three engines. target/latex/graphicx/paper.pdf stays, to be looked at. */
@Tag("latex")
class LatexPagesTest {
  private static final Path PAGES = Path.of("target/latex");
  private static final String MISFIT =
      "Overfull \\\\[hv]box.*|Float too large.*|Missing character.*";
  private static final String FLOAT =
      "\\begin{table}\\centering\\caption{ARDP in percent.}\\input{FILE}\\end{table}\\clearpage";
  private static final String ARTICLE = "\\documentclass{article}";
  private static final String GRAPHICX = "\\usepackage{graphicx}";

  private static Map<String, String> tables;

  @BeforeAll
  static void makeTables() {
    tables = new LinkedHashMap<>();
    for (File stored : new File("results/reference").listFiles()) {
      if (new File(stored, "ardp.tex").exists()) {
        tables.put(stored.getName(), Fixtures.read(stored.toPath().resolve("ardp.tex")));
      }
    }
    assertThat(tables).containsKeys("experiment-1", "equal-budget");
    add("small", names("tai", 3), names("a", 4));
    add("tall", names("tai", 130), names("a", 2));
    add("wide", names("tai", 2), names("algorithm-", 120));
    add("long-names", names("W".repeat(98), 9), names("many words, ".repeat(8), 9));
    addScores("scores-small", List.of("h&k", "50%", "data/nug_12.dat"), List.of("a_1", "#2", "$c"));
    addScores("scores-large", names("tai", 60), names("algorithm-", 14));
    StringBuilder characters = new StringBuilder("中Ж😀ęð«€ﬁ\u200Dx\u0301");
    IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.rangeClosed(0xA0, 0x17F))
        .forEach(characters::appendCodePoint);
    Csv.resourceRows(LatexText.class, "latex-symbols.csv")
        .forEach(row -> characters.append(row.get(0)));
    List<String> labels =
        Pattern.compile(".{1,20}").matcher(characters).results().map(MatchResult::group).toList();
    add("characters", labels, labels.subList(0, 8));
    // The widths are estimates, so each character is also tried on its own, at its widest.
    add(
        "widths",
        List.of("x"),
        IntStream.rangeClosed('!', '~').mapToObj(c -> Character.toString(c).repeat(60)).toList());
  }

  private static void add(String name, List<String> instances, List<String> algorithms) {
    tables.put(name, LatexTable.of(MadeUpResults.of(instances, algorithms, true)));
  }

  /** The scores.tex of compare, with scores of every size and sign, and uneven numbers of runs. */
  private static void addScores(String name, List<String> instances, List<String> algorithms) {
    double[] values = {
      122455319.5, -0.5, 1e-9, Double.NaN, 0.123456789, Double.POSITIVE_INFINITY, -2.5e300, 0, 578
    };
    double[][] scores = new double[instances.size()][algorithms.size()];
    Noise[][] noise = new Noise[instances.size()][algorithms.size()];
    for (int i = 0; i < instances.size(); i++) {
      for (int j = 0; j < algorithms.size(); j++) {
        scores[i][j] = values[(i * algorithms.size() + j) % values.length];
        noise[i][j] =
            Double.isFinite(scores[i][j]) ? new Noise(10 + i % 2 * j, 0.3) : Noise.UNKNOWN;
      }
    }
    tables.put(
        name,
        LatexTable.of(new ScoreTable(instances, algorithms, scores, noise), ScoreStyle.AS_GIVEN));
  }

  static Stream<Arguments> documents() {
    return Stream.of(
        Arguments.of("graphicx", ARTICLE + GRAPHICX, FLOAT),
        Arguments.of("no-package", ARTICLE, FLOAT),
        Arguments.of(
            "12pt-t1", "\\documentclass[12pt]{article}\\usepackage[T1]{fontenc}" + GRAPHICX, FLOAT),
        Arguments.of(
            "two-columns",
            "\\documentclass[twocolumn]{article}" + GRAPHICX,
            FLOAT.replace("{table}", "{table*}")),
        Arguments.of(
            "running-text", ARTICLE + GRAPHICX, "\\begin{center}\\input{FILE}\\end{center}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("documents")
  void everyTableFitsItsPage(String name, String preamble, String use) throws IOException {
    assertThat(misfits(name, preamble, use, tables)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xelatex", "lualatex"})
  void aUnicodeEngineDropsNoCharacter(String engine) throws IOException {
    Map<String, String> some = new LinkedHashMap<>(tables);
    some.keySet().retainAll(List.of("characters", "experiment-1"));
    assertThat(misfits(engine, engine, ARTICLE + GRAPHICX, FLOAT, some)).isEmpty();
  }

  /** Each stand-in here writes to the log. The font has the first character, and not the others. */
  @ParameterizedTest
  @ValueSource(strings = {"xelatex", "lualatex"})
  void aStandInIsOnlyForWhatTheFontsLack(String engine) throws IOException {
    String uses =
        """
        \\input{FILE}
        \\def\\try#1#2{\\qaplabchar{#1}{\\typeout{Missing character, stand-in #2}}}
        \\try{ę}{Latin}\\try{中}{Chinese}
        \\expandafter\\def\\csname ver@xeCJK.sty\\endcsname{}
        \\try{中}{Chinese with its package}\\try{Ж}{Cyrillic}
        """;
    Map<String, String> definitions = Map.of("characters", tables.get("characters"));
    assertThat(misfits(engine, engine + "-stand-ins", ARTICLE, uses, definitions))
        .filteredOn(line -> line.contains("stand-in"))
        .containsExactly(
            "Missing character, stand-in Chinese", "Missing character, stand-in Cyrillic");
  }

  /** The ways in which a paper made a single wide tabular fit must go on compiling. */
  @Test
  void aSplitTableCompilesInsideBoxesAndOtherEnvironments() throws IOException {
    String uses =
        """
        \\begin{table}\\resizebox{\\textwidth}{!}{\\input{FILE}}\\caption{x}\\end{table}
        \\begin{table}\\begin{center}\\small\\input{FILE}\\end{center}\\end{table}
        \\begin{table}{\\tiny\\input{FILE}}\\end{table}
        \\begin{table}\\vbox{\\input{FILE}}\\end{table}
        \\begin{table}\\parbox{\\textwidth}{\\input{FILE}}\\end{table}
        \\begin{table}\\begin{minipage}{\\textwidth}\\input{FILE}\\end{minipage}\\end{table}
        """;
    assertThat(misfits("nested", ARTICLE + GRAPHICX, uses, Map.of("split", tables.get("tall"))))
        .allMatch(misfit -> misfit.startsWith("Float too large"));
  }

  @Test
  void aTableThatIsTooWideOrTooTallIsNoticed() throws IOException {
    Map<String, String> oversized = Map.of("oversized", "\\rule{346pt}{560pt}");
    assertThat(String.join("\n", misfits("control", ARTICLE, FLOAT, oversized)))
        .contains("Overfull", "Float too large");
  }

  private static List<String> misfits(
      String name, String preamble, String use, Map<String, String> files) throws IOException {
    return misfits("pdflatex", name, preamble, use, files);
  }

  private static List<String> misfits(
      String engine, String name, String preamble, String use, Map<String, String> files)
      throws IOException {
    StringBuilder document = new StringBuilder(preamble + "\\begin{document}\n");
    files.forEach(
        (file, tex) -> {
          Fixtures.write(PAGES.resolve(name), file + ".tex", tex);
          document.append(use.replace("FILE", file + ".tex")).append('\n');
        });
    Fixtures.write(PAGES.resolve(name), "paper.tex", document + "\\end{document}\n");
    Subprocess.Ending ending =
        Subprocess.run(
            List.of(
                engine,
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-no-shell-escape",
                // A draft is checked alike, and spares making fonts.
                name.equals("graphicx")
                    ? "-output-format=pdf"
                    : engine.equals("xelatex") ? "-no-pdf" : "-draftmode",
                "paper.tex"),
            PAGES.resolve(name),
            Duration.ofMinutes(5));
    assertThat(ending.succeeded()).as(ending.stdout()).isTrue();
    String log = new String(Files.readAllBytes(PAGES.resolve(name).resolve("paper.log")), UTF_8);
    return Pattern.compile(MISFIT).matcher(log).results().map(MatchResult::group).toList();
  }
}
