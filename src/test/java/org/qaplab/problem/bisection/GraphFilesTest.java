package org.qaplab.problem.bisection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Reading;

class GraphFilesTest {
  private static final String PATH = "4 3 001|2 1|1 1 3 1|2 1 4 1|3 1|";
  private static final String WEIGHTED = "4 2 001|2 0.5|1 0.5 4 7||2 7|";

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      % a path|4 3|2|1 3|% between|2 4|3       >
      4 3 0||2||3 1||2 4||3||                  >
      4 3 10|5 2|5 1 3|5 2 4|5 3               > weights of the vertices (all equal)
      4 3 100|5 2|6 1 3|7 2 4|8 3              > sizes of the vertices
      4 3 111 2|9 5 6 2 1|8 5 6 1 1 3 1|7 5 6 2 1 4 1|1 5 6 3 1 > all equal
      1 2|2 3|3 4                              > a list of 3 edges among 4 vertices
      2 3|0 1|1 2                              > 3 edges
      4 3|1 2|2 3|3 4                          > line 1 has the numbers of vertices and edges
      10 20|20 30|30 40                        > numbers that no edge has
      u,v|1,2|2,3|3,4                          > u v (a heading)
      My graph of 2020|Source;Target|a;b|b;c|c;d > Source Target
      a b {}|b c {}|c d {}                     > 3 edges
      "Oslo, N",New York|New York,c|c,d        > 3 edges
      1 2|2 1|2 3|3 3|3 4                      > counts once; loops do not count
      """)
  void everyFormGivesThePath(String text, String note) {
    Reading.of("bisection", text).assertIs(PATH, note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      4 2 1|2 0.5|4 7 1 0.5||2 7               >
      4 2|1 2 0.5|2 4 7                        > 2 weighted edges among 4
      4 2|1 2 0,5|2 4 7,0                      > 2 weighted edges among 4
      from;to;cost|1;2;0,5|2;4;7|3;3;0,125     > loops
      """)
  void weightsAndIsolatedVerticesAreKept(String text, String note) {
    Reading.of("bisection", text).assertIs(WEIGHTED, note);
  }

  @Test
  void emptyLinesAtTheEndMayBeMissing() {
    Reading.of("bisection", "4 1|2|1").assertIs("4 1 001|2 1|1 1|||", null);
    Reading.of("bisection", "3 0").assertIs("3 0 001||||", null);
  }

  @Test
  void labelsNameTheSides() {
    Instance graph = Reading.of("bisection", "from to|b a|a c|c d").instance();
    assertThat(Definition.of(graph).objective().explain(new int[] {0, 3, 1, 2}))
        .containsSubsequence(List.of("b", "1"), List.of("a", "2"), List.of("d", "1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      5 4 10|5 2 3 4 5|6 1|5 1|5 1|5 1   > line 3: vertices of unequal weight
      5 5|2 3 4 5|1|1|1|1                > promises 5 edges, but there are 4
      5 4|2 3 4 5|1|1|1                  > line 2: vertex 1 names 5, which does not name it
      5 4|2 3 4 6|1|1|1|1                > line 2: the neighbour 6 is not from 1 to 5
      5 4|2 3 4 1|1|1|1|1                > names itself
      5 4|2 3 4 4|1|1|1|1                > names 4 twice
      4 4|2 3 4 5|1|1|1|1                > promises 4 vertices
      2 1 1|2 5|1 6                      > two weights
      9000000 1|2|1                      > vertices (2 to 2000)
      a b 1|b c 2|b a 3                  > line 3: line 1 gives this edge another weight
      a b 1|b c|c d 3                    > line 2: expected two vertices and a weight
      a b|b c 2|c d 3                    > line 1: expected two vertices and a weight
      a b 1|b c x|c d 3                  > line 2: 'x' is not a number
      a b 4000000000000000000|b c 1      > 64 bits
      """)
  void aFaultIsNamed(String text, String cause) {
    Reading.assertRefused("bisection", text, cause);
  }

  @Test
  void aMetisEndingIsNeverReadAsAList(@TempDir Path folder) {
    Path ring = Fixtures.write(folder, "ring.graph", "4 4\n2 4\n1 3\n2 4\n3 2\n");
    Cli.run("evaluate", ring, "--problem", "bisection").assertRefused("does not name it");
  }

  @Test
  void aLongListIsRefusedAtTheLimit() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 3000).forEach(u -> text.append("v" + u + " v" + (u + 1) + "|"));
    Reading.assertRefused("bisection", text.toString(), "line 2000: more vertices than the limit");
  }
}
