package org.qaplab.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class PictureTest {
  @TempDir Path folder;

  @Test
  void theSvgIsWellFormedScalesAndKeepsTextAsText() throws Exception {
    String label = "<b> & \u03B3 \uD835\uDEFE";
    Picture.save(
        folder,
        "x",
        () -> new Picture(120, 40, graphics -> graphics.drawString(label, 5, 20)),
        note -> {});
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Element svg =
        parsers.newDocumentBuilder().parse(folder.resolve("x.svg").toFile()).getDocumentElement();
    assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 120 40");
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(label);
  }
}
