package org.qaplab.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.io.Limits;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.TableText;

/** The workbook was written by openpyxl: a hidden sheet, then "Scores" and "Flow". */
class WorkbookTest {
  private static final Path BOOK = Path.of("src/test/resources/user-files/book.xlsx");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private List<List<String>> cells(Path file) {
    return Grid.read(file, null, notes::add).rows().stream().map(Row::cells).toList();
  }

  @Test
  void theFirstVisibleSheetIsReadAsItIsShown() {
    assertThat(cells(BOOK))
        .containsExactly(
            List.of("instance", "anneal", "tabu search"),
            List.of("hall1", "1.21%", "0.3"),
            List.of("hall2", "", "122455319"),
            List.of("hall3", "=1+1", "#DIV/0!"));
    assertThat(notes).singleElement().asString().contains("'Scores'", "book.xlsx#Flow");
  }

  @Test
  void aSheetIsChosenByName() {
    assertThat(cells(BOOK.resolveSibling("book.xlsx#flow")).get(1))
        .containsExactly("Saw", "", "12");
    assertThatThrownBy(() -> cells(BOOK.resolveSibling("book.xlsx#flaw")))
        .hasMessageContaining("did you mean 'Flow'");
  }

  @Test
  void aFileThatIsNoWorkbookIsRefused() {
    assertThatThrownBy(() -> cells(Fixtures.write(folder, "t.xlsx", "a,b\n1,2\n")))
        .hasMessageContaining("no workbook");
    assertThatThrownBy(() -> cells(folder.resolve("none.xlsx")))
        .hasMessageContaining("no such file");
  }

  @Test
  void theLimitHoldsForTheUnpackedSize() throws IOException {
    Path file = folder.resolve("large.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= Limits.DATA_FILE_BYTES >> 20; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> cells(file)).hasMessageContaining("unpacked");
  }

  @Test
  void aCellIsWhatItsFormatShows() {
    String styles =
        """
        <s><numFmt numFmtId='164' formatCode='0.0 "days"'/><numFmt numFmtId='165' formatCode='[Red]0.00E+00'/>
        <xf numFmtId='14'/><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/>
        <xf numFmtId='165'/><xf numFmtId='21'/></cellXfs></s>
        """;
    String row =
        "<row><c><v>2</v></c><c s='1'><v>2</v></c><c s='2'><v>2</v></c><c s='3'><v>2</v></c>"
            + "<c s='4'><v>0.5</v></c><c><f>A1</f><v>0</v></c></row>";
    String book =
        "<w><workbookPr date1904='1'/><sheet name='S' id='1'/><calcPr fullCalcOnLoad='1'/></w>";
    Path file =
        TableText.workbook(
            folder.resolve("t.xlsx"),
            Map.of(
                "workbook.xml",
                book,
                "styles.xml",
                styles,
                "worksheets/1.xml",
                "<w>" + row + row + "</w>"));
    assertThat(cells(file).get(0)).containsExactly("2", "1904-01-03", "2", "2", "12:00:00", "=A1");
  }

  @Test
  void oneLongTextInManyCellsCountsEachTime() {
    String strings = "<sst><si><t>" + "a".repeat(1 << 20) + "</t></si></sst>";
    String sheet = "<w><row>" + "<c t='s'><v>0</v></c>".repeat(70) + "</row></w>";
    Path file =
        TableText.workbook(
            folder.resolve("t.xlsx"),
            Map.of("sharedStrings.xml", strings, "worksheets/1.xml", sheet));
    assertThatThrownBy(() -> cells(file)).hasMessageContaining("the text of the cells passes");
  }
}
