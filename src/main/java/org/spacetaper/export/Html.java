package org.spacetaper.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.commons.text.StringEscapeUtils;

/** A self-contained page. Every text that is given to it is escaped. */
final class Html {
  private final StringBuilder body = new StringBuilder();
  private final String title;

  Html(String title) {
    this.title = title;
    element("h1", "", title);
  }

  /** A headed part that a printer keeps on one page where it fits. */
  void section(String heading, Runnable content) {
    body.append("<section>\n");
    element("h2", "", heading);
    content.run();
    body.append("</section>\n");
  }

  void paragraph(String style, String text) {
    element("p", style, text);
  }

  void list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", "", item));
    body.append("</ul>\n");
  }

  /** Takes markup that one of our SVG writers has escaped. */
  void figure(String svg) {
    body.append("<figure>").append(svg).append("</figure>\n");
  }

  /** The style {@code numbers} aligns all columns but the first to the right. */
  void table(String style, List<String> headings, List<List<String>> rows) {
    body.append("<table class=\"").append(style).append("\">\n<thead>");
    row("th", headings);
    body.append("</thead>\n<tbody>\n");
    rows.forEach(cells -> row("td", cells));
    body.append("</tbody></table>\n");
  }

  /** Tables of the same headings side by side, which share the rows in order. */
  void tablePair(String style, List<String> headings, List<List<String>> rows) {
    int half = (rows.size() + 1) / 2;
    body.append("<div class=\"pair\">\n");
    table(style, headings, rows.subList(0, half));
    table(style, headings, rows.subList(half, rows.size()));
    body.append("</div>\n");
  }

  String text() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(escape(title), styleSheet(), body);
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(
        cell ->
            body.append('<')
                .append(tag)
                .append('>')
                .append(escape(cell))
                .append("</")
                .append(tag)
                .append('>'));
    body.append("</tr>\n");
  }

  private void element(String tag, String style, String text) {
    body.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
