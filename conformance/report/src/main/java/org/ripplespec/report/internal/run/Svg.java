package org.ripplespec.report.internal.run;

import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** A drawing in whole pixels, styled by the classes of pictures.css. All text is escaped here. */
public final class Svg {
  private final StringBuilder body = new StringBuilder();
  private final int width;
  private final int height;
  private final String description;

  public Svg(int width, int height, String description) {
    this.width = width;
    this.height = height;
    this.description = description;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  public Svg rect(String style, int x, int y, int w, int h, int radius) {
    return element("rect", "class", style, "x", x, "y", y, "width", w, "height", h, "rx", radius);
  }

  public Svg circle(String style, int x, int y, int radius) {
    return element("circle", "class", style, "cx", x, "cy", y, "r", radius);
  }

  public Svg path(String style, CharSequence outline) {
    return element("path", "class", style, "d", outline);
  }

  public Svg line(String style, int x1, int y1, int x2, int y2) {
    return path(style, "M" + x1 + " " + y1 + "L" + x2 + " " + y2);
  }

  public Svg text(String style, int x, int y, String text) {
    start("text", "class", style, "x", x, "y", y);
    body.append('>').append(escape(text)).append("</text>");
    return this;
  }

  /** Opens a group. The arguments are attribute names and their values, in turns. */
  public Svg group(Object... attributes) {
    start("g", attributes);
    body.append('>');
    return this;
  }

  /** What the open group says under the pointer. */
  public Svg tooltip(String text) {
    body.append("<title>").append(escape(text)).append("</title>");
    return this;
  }

  public Svg end() {
    body.append("</g>\n");
    return this;
  }

  Svg place(Svg part, int x, int y) {
    group("transform", "translate(" + x + " " + y + ")");
    body.append(part.body);
    return end();
  }

  /** The element, for a page that has the style sheet. */
  public String markup() {
    return wrap("", body.toString());
  }

  /** A file that stands alone. */
  String document(String css) {
    return wrap(" xmlns=\"http://www.w3.org/2000/svg\"", "\n<style>\n" + css + "</style>\n" + body)
        + "\n";
  }

  private String wrap(String namespace, String content) {
    return "<svg%s class=\"picture\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\""
            .formatted(namespace, width, height, width, height)
        + " role=\"img\" aria-label=\""
        + escape(description)
        + "\">"
        + content
        + "</svg>";
  }

  private Svg element(String name, Object... attributes) {
    start(name, attributes);
    body.append("/>");
    return this;
  }

  private void start(String name, Object... attributes) {
    body.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      body.append(' ').append(attributes[i]).append("=\"");
      body.append(escape(attributes[i + 1].toString())).append('"');
    }
  }

  private static String escape(String text) {
    // XML forbids these two, even as references.
    return Pages.escape(Text.printable(text).replace("\uFFFE", "?").replace("\uFFFF", "?"));
  }
}
