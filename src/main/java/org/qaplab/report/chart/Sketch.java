package org.qaplab.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qaplab.io.Formats;

/**
 * A drawing as plain shapes, for the diagrams that are both a file and a part of report.html. It is
 * laid out without fonts, so the page has it even where Java cannot draw.
 */
public final class Sketch {
  public static final int TYPE_SIZE = 14;
  static final String INK = "#1c1e21";
  static final String GREY = "#9aa0a6";
  static final String GRID = "#e0e0e0";

  /** Which part of a label lies at its point, by SVG's names. */
  public enum Anchor {
    START("start", 0),
    MIDDLE("middle", 0.5),
    END("end", 1);

    private final String word;
    private final double share;

    Anchor(String word, double share) {
      this.word = word;
      this.share = share;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  public record Point(double x, double y) {}

  /** The tip is shown when the reader points at it. */
  public record Line(List<Point> path, String colour, int width, String tip) {
    public String points() {
      return path.stream()
          .map(point -> Formats.fixed(point.x, 1) + "," + Formats.fixed(point.y, 1))
          .collect(Collectors.joining(" "));
    }
  }

  public record Square(int x, int y, int side, String colour, String tip) {}

  /** Centred on y, and turned about its point by so many degrees. */
  public record Label(int x, int y, String text, Anchor anchor, int turn) {}

  private final String title;
  private final int width;
  private final int height;
  private final List<Square> squares = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  Sketch(String title, int width, int height) {
    this.title = title;
    this.width = width;
    this.height = height;
  }

  /** Enough room for the longest of the texts in a common sans-serif font. */
  static int widthOf(List<String> texts) {
    double ems =
        texts.stream()
            .mapToDouble(text -> text.chars().mapToDouble(Sketch::ems).sum())
            .reduce(0, Math::max);
    return (int) Math.ceil(TYPE_SIZE * ems);
  }

  private static double ems(int letter) {
    if (letter > 0x2000 || "mwMW%@".indexOf(letter) >= 0) {
      return 1;
    }
    return " .,-()ijlftr".indexOf(letter) >= 0 ? 0.42 : Character.isUpperCase(letter) ? 0.76 : 0.64;
  }

  void add(Square square) {
    squares.add(square);
  }

  void add(Line line) {
    lines.add(line);
  }

  void add(Label label) {
    labels.add(label);
  }

  void rule(double x1, double y1, double x2, double y2, String colour, int thickness) {
    add(new Line(List.of(new Point(x1, y1), new Point(x2, y2)), colour, thickness, ""));
  }

  void write(double x, double y, String text, Anchor anchor) {
    add(new Label((int) Math.round(x), (int) Math.round(y), text, anchor, 0));
  }

  public String title() {
    return title;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public List<Square> squares() {
    return squares;
  }

  public List<Line> lines() {
    return lines;
  }

  public List<Label> labels() {
    return labels;
  }

  public Picture picture() {
    return new Picture(
        width,
        height,
        graphics -> {
          squares.forEach(square -> paint(graphics, square));
          lines.forEach(line -> paint(graphics, line));
          labels.forEach(label -> paint(graphics, label));
        });
  }

  private static void paint(Graphics2D graphics, Square square) {
    graphics.setColor(Color.decode(square.colour));
    graphics.fillRect(square.x, square.y, square.side, square.side);
  }

  private static void paint(Graphics2D graphics, Line line) {
    Path2D path = new Path2D.Double();
    path.moveTo(line.path.get(0).x, line.path.get(0).y);
    line.path.stream().skip(1).forEach(point -> path.lineTo(point.x, point.y));
    graphics.setColor(Color.decode(line.colour));
    graphics.setStroke(new BasicStroke(line.width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }

  /** As outlines, so that the SVG file looks the same without the font. */
  private static void paint(Graphics2D graphics, Label label) {
    Font font = ChartStyle.font(TYPE_SIZE);
    TextLayout text = new TextLayout(label.text, font, new FontRenderContext(null, true, true));
    AffineTransform place = AffineTransform.getTranslateInstance(label.x, label.y);
    place.rotate(Math.toRadians(label.turn));
    place.translate(-label.anchor.share * text.getAdvance(), 0.35 * TYPE_SIZE);
    graphics.setColor(Color.decode(INK));
    graphics.fill(text.getOutline(place));
  }
}
