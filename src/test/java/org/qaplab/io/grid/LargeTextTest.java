package org.qaplab.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.io.Csv;
import org.qaplab.io.Limits;
import org.qaplab.io.table.ScoreTable;

class LargeTextTest {
  @TempDir Path folder;

  @Test
  void aRunsFilePastTheLimitOfOtherFilesIsRead() throws IOException {
    Path file = folder.resolve("runs.csv");
    String permutation = "1234 ".repeat(2000);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("algorithm,instance,run,cost,permutation\r\n");
      for (int i = 0; i < 7000; i++) {
        out.write(
            "%s,h\u00E9,%s,%s,%s\r\n".formatted(i % 2 == 0 ? "a" : "b", i / 2 + 1, i, permutation));
      }
    }
    assertThat(Files.size(file)).isGreaterThan(Limits.DATA_FILE_BYTES);
    ScoreTable table = ScoreTable.read(file, note -> {});
    assertThat(table.instances()).containsExactly("h\u00E9");
    assertThat(List.of(table.score(0, 0), table.score(0, 1))).containsExactly(3499.0, 3500.0);
    assertThat(table.noise(0, 1).runs()).isEqualTo(3500);
  }

  @Test
  void cellsAreThoseThatACsvLibraryWrote() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> pieces = List.of("a", "\"", ",", "b\nc", "\"\"", ";", "7");
    List<List<String>> rows =
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                random
                                    .ints(3, 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .collect(Collectors.joining()))
                        .limit(4)
                        .toList())
            .limit(600)
            .toList();
    Path file = folder.resolve("t.csv");
    Csv.write(file, rows);
    assertThat(Grid.read(file, ',', note -> {}).rows().stream().map(Row::cells))
        .containsExactlyElementsOf(
            rows.stream()
                .map(row -> row.stream().map(cell -> cell.replace('\n', ' ')).toList())
                .toList());
  }
}
