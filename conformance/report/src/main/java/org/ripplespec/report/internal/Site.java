package org.ripplespec.report.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.Pages;

/** Fills in the templates. */
final class Site {
  private static final String RESOURCES = "org/ripplespec/report/";
  private static final String GUIDE = "guide.html";
  private static final String STYLE = "assets/report.css";
  private static final String SEARCH = "assets/search.js";
  private static final String STEPPER = "assets/stepper.js";

  /** In escaped text. Set in another type, "tx" and "tx'" are easier to tell apart. */
  private static final Pattern QUOTED_OR_TIME =
      Pattern.compile("&quot;.{0,200}?(?<!\\\\)&quot;|(\\d) (ms|s|min|h)\\b");

  static final List<String> ASSETS = List.of(STYLE, SEARCH, STEPPER, GUIDE, Glossary.PAGE);

  private final OutputFolder folder;
  private final FrontPage front;
  private final Profile profile;
  private final Glossary glossary;

  Site(OutputFolder folder, FrontPage front) {
    this.folder = folder;
    this.front = front;
    this.profile = front.options().setting().profile();
    this.glossary = new Glossary(Traits.of(profile));
  }

  static String pictureStyle() {
    return Pages.resource(RESOURCES + "pictures.css");
  }

  void write() {
    String style = Pages.resource(RESOURCES + "report.css") + Pages.resource(RESOURCES + "run.css");
    folder.add(STYLE, Pages.baseStyle() + style + pictureStyle());
    folder.add(SEARCH, Pages.resource(RESOURCES + "search.js"));
    folder.add(STEPPER, Pages.resource(RESOURCES + "stepper.js"));
    page(Report.INDEX, "index", front.verdict().text(), Map.of("front", front));
    List<FeatureView> features = front.features();
    page(GUIDE, "guide", "Learn the protocol", guide());
    page(Glossary.PAGE, "glossary", "Glossary", Map.of("glossary", glossary));
    front
        .studies()
        .audited()
        .ifPresent(audited -> folder.add(Audited.PAGE, audited.page(features)));
    for (int i = 0; i < features.size(); i++) {
      FeatureView feature = features.get(i);
      Map<String, Object> model = new HashMap<>(Map.of("chapter", feature));
      if (i > 0) {
        model.put("previous", features.get(i - 1).link());
      }
      if (i + 1 < features.size()) {
        model.put("next", features.get(i + 1).link());
      }
      page(feature.page(), "feature", feature.title(), model);
      for (ScenarioView scenario : feature.scenarios()) {
        if (scenario.run() != null) {
          page(
              scenario.href(),
              "run",
              scenario.name(),
              Map.of("chapter", feature, "scenario", scenario));
        }
      }
    }
  }

  /** Sets transactions as code, and elsewhere keeps a number on one line with its unit. */
  static String typeset(String html) {
    return QUOTED_OR_TIME
        .matcher(html)
        .replaceAll(match -> match.group(1) == null ? "<code>$0</code>" : "$1&nbsp;$2");
  }

  private Map<String, Object> guide() {
    return Map.of(
        "front", front,
        "source", Traits.of(profile).source(),
        "first", front.features().stream().findFirst().map(FeatureView::link));
  }

  private void page(String file, String template, String title, Map<String, Object> content) {
    Map<String, Object> model = new HashMap<>(content);
    model.put("pageTitle", title);
    String root = file.contains("/") ? "../" : "";
    model.put("root", root);
    model.put("profile", profile.toString());
    model.put("dated", Traits.of(profile).dated());
    model.put("closeTimes", Traits.of(profile).has(Trait.CLOSE_TIMES));
    model.put("modes", Traits.of(profile).has(Trait.OPERATING_MODES));
    model.put("numbered", Traits.of(profile).has(Trait.NUMBERED_RULES));
    model.put("negativeUnl", Traits.of(profile).has(Trait.NEGATIVE_UNL));
    model.put("audited", front.studies().audited());
    UnaryOperator<String> quoting = Site::typeset;
    model.put("quoting", quoting);
    Set<Glossary.Term> explained = new HashSet<>();
    UnaryOperator<String> explaining = html -> glossary.link(quoting.apply(html), root, explained);
    model.put("explaining", explaining);
    model.put("servers", front.options().servers().isPresent());
    model.put("about", front.options().about());
    folder.add(file, Pages.render(RESOURCES + template + ".mustache", model));
  }
}
