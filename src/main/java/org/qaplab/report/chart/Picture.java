package org.qaplab.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.knowm.xchart.internal.chartpart.Chart;
import org.qaplab.io.OutputFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Something drawn, which can be saved as PNG and SVG. */
public record Picture(int width, int height, Consumer<Graphics2D> painter) {
  private static final int PIXELS_PER_POINT = 2;

  /** Charts side by side, in rows of so many. */
  public static Picture of(int columns, List<? extends Chart<?, ?>> charts) {
    int across = Math.min(columns, charts.size());
    int rows = (charts.size() + across - 1) / across;
    return new Picture(
        across * ChartStyle.WIDTH,
        rows * ChartStyle.HEIGHT,
        graphics -> {
          for (int i = 0; i < charts.size(); i++) {
            Graphics2D panel = (Graphics2D) graphics.create();
            panel.translate(i % across * ChartStyle.WIDTH, i / across * ChartStyle.HEIGHT);
            charts.get(i).paint(panel, ChartStyle.WIDTH - 14, ChartStyle.HEIGHT);
            panel.dispose();
          }
        });
  }

  /** Writes NAME.png and NAME.svg. Where Java cannot draw, says why and goes on. */
  public static void save(
      Path folder, String name, Supplier<Picture> drawing, Consumer<String> notes) {
    Picture picture;
    BufferedImage image;
    try {
      picture = drawing.get();
      image = picture.rasterised();
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      if (!comesFromFonts(e)) {
        throw e;
      }
      notes.accept(
          "The chart "
              + name
              + " was not drawn, because Java finds no fonts or no graphics library"
              + " here; the CSV is complete. On Debian: apt-get install fontconfig fonts-dejavu-core libharfbuzz0b");
      return;
    }
    OutputFiles.replace(folder.resolve(name + ".png"), out -> ImageIO.write(image, "png", out));
    OutputFiles.replace(folder.resolve(name + ".svg"), picture::writeSvg);
  }

  private static boolean comesFromFonts(Throwable fault) {
    return fault instanceof LinkageError
        || fault instanceof AWTError
        || Arrays.stream(fault.getStackTrace())
            .limit(3)
            .anyMatch(frame -> frame.getClassName().matches("sun\\.(font|awt)\\..*"));
  }

  private BufferedImage rasterised() {
    BufferedImage image =
        new BufferedImage(
            width * PIXELS_PER_POINT, height * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    paint(graphics);
    graphics.dispose();
    return image;
  }

  private void writeSvg(OutputStream out) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    SVGGraphics2D graphics = new SVGGraphics2D(context, /* textAsShapes= */ false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    paint(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    Writer writer = new OutputStreamWriter(out, UTF_8);
    graphics.stream(root, writer, /* useCss= */ false, /* escaped= */ false);
    writer.flush();
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every Java platform has a default XML builder", e);
    }
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    painter.accept(graphics);
  }
}
