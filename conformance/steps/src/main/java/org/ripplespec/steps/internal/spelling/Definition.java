package org.ripplespec.steps.internal.spelling;

import io.cucumber.core.resource.ClasspathScanner;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.cucumberexpressions.Transformer;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ripplespec.steps.internal.glue.Values;

/**
 * A step that the glue defines.
 *
 * @param keyword Given, When or Then, as the glue annotates it
 * @param method what Cucumber calls for it
 */
public record Definition(String keyword, Method method, Expression expression) {
  public static final List<Definition> ALL = scan();

  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
  private static final Map<String, String> PLACEHOLDERS =
      Map.of(
          "tx", "\"TX\"",
          "serverKind", "\"KIND\"",
          "txList", "TXS",
          "node", "N",
          "count", "N",
          "guarantee", "PROPERTY",
          "bound", "at least/at most",
          "sides", "NODES and NODES ...");

  private static List<Definition> scan() {
    List<Method> glue =
        new ClasspathScanner(Definition.class::getClassLoader)
            .scanForClassesInPackage(Values.class.getPackageName()).stream()
                .distinct()
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .toList();
    ExpressionFactory factory = new ExpressionFactory(parameterTypes(glue));
    List<Definition> all = new ArrayList<>();
    for (Method method : glue) {

      for (Given step : method.getAnnotationsByType(Given.class)) {
        all.add(new Definition("Given", method, factory.createExpression(step.value())));
      }
      for (When step : method.getAnnotationsByType(When.class)) {
        all.add(new Definition("When", method, factory.createExpression(step.value())));
      }
      for (Then step : method.getAnnotationsByType(Then.class)) {
        all.add(new Definition("Then", method, factory.createExpression(step.value())));
      }
    }
    all.sort(
        Comparator.comparing((Definition step) -> step.method.getDeclaringClass().getSimpleName())
            .thenComparing(Definition::source));
    return List.copyOf(all);
  }

  private static ParameterTypeRegistry parameterTypes(List<Method> glue) {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
    Transformer<String> asText = text -> text;
    for (Method method : glue) {
      ParameterType type = method.getAnnotation(ParameterType.class);
      if (type != null) {
        String name = type.name().isEmpty() ? method.getName() : type.name();
        types.defineParameterType(
            new io.cucumber.cucumberexpressions.ParameterType<>(
                name, type.value(), String.class, asText));
      }
    }
    return types;
  }

  /** The definition of a step in its usual spelling. */
  public static Optional<Definition> of(String step) {
    return ALL.stream().filter(definition -> definition.matches(step)).findFirst();
  }

  public boolean matches(String step) {
    return expression.getRegexp().matcher(step).matches();
  }

  /** Whether the values of a matching step can be read too, which a sentence of prose fails. */
  boolean reads(String step) {
    return expression.match(step).stream()
        .allMatch(
            value ->
                Values.isWellFormed(
                    value.getParameterType().getName(), value.getGroup().getValue()));
  }

  public boolean isCheck() {
    return keyword.equals("Then");
  }

  String source() {
    return expression.getSource();
  }

  /** As the manual writes it, such as "nodes NODES trust NODES". */
  public String wording() {
    return filled(PLACEHOLDERS);
  }

  /** In the plural, with those texts for its parameters, or else their names in capitals. */
  String filled(Map<String, String> values) {
    String plural =
        source()
            .replaceAll(
                "\\b(node|ledger|validation|proposal|clock|mechanism|vote|set|time|validator|transaction)\\(s\\)",
                "$1s")
            .replaceAll("\\([^)]*\\)", "")
            .replaceAll("(?:\\w+/)+(\\w+)", "$1");
    return PARAMETER
        .matcher(plural)
        .replaceAll(name -> values.getOrDefault(name.group(1), upper(name.group(1))));
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
