package org.ripplespec.support.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import com.github.mustachejava.util.HtmlEscaper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Renders Mustache templates from the class path. {@code {{name}}} escapes for HTML. */
public final class Pages {
  private static final MustacheFactory TEMPLATES = new DefaultMustacheFactory();

  private Pages() {}

  /** The model is a map, or a public record or class, whose values the template names. */
  public static String render(String template, Object model) {
    return TEMPLATES.compile(template).execute(new StringWriter(), model).toString();
  }

  /** For markup that is built outside a template. */
  public static String escape(String text) {
    StringWriter escaped = new StringWriter();
    HtmlEscaper.escape(text, escaped);
    return escaped.toString();
  }

  /** The colours, type and layout common to every page. */
  public static String baseStyle() {
    return resource("org/ripplespec/support/base.css");
  }

  /** A style sheet or script of ours from the class path. */
  public static String resource(String name) {
    try (InputStream in = Pages.class.getClassLoader().getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the jar lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
