package org.ripplespec.steps.internal.spelling;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Scenarios with their steps in the usual spelling. An outline's values are in them by now. */
public final class Respelled {
  private static final Pattern NAME = Pattern.compile("[A-Z][\\w'’]*");

  private Respelled() {}

  public static List<Pickle> all(List<Pickle> scenarios) {
    Map<Speller, Map<String, String>> done = new HashMap<>();
    List<Pickle> all = new ArrayList<>();
    for (Pickle scenario : scenarios) {
      Speller speller = new Speller(ledgerNames(scenario));
      Map<String, String> texts = done.computeIfAbsent(speller, unused -> new HashMap<>());
      List<Step> steps = new ArrayList<>();
      for (Step step : scenario.getSteps()) {
        String text = texts.computeIfAbsent(step.getText(), speller::step);
        Step worded = with(Step.class, step, "getText", text);
        steps.add(
            step.getArgument() instanceof DataTableArgument table
                ? with(Step.class, worded, "getArgument", table(table, speller))
                : worded);
      }
      all.add(with(Pickle.class, scenario, "getSteps", List.copyOf(steps)));
    }
    return List.copyOf(all);
  }

  private static Set<String> ledgerNames(Pickle scenario) {
    Set<String> names = new HashSet<>();
    for (Step step : scenario.getSteps()) {
      if (step.getArgument() instanceof DataTableArgument table) {
        List<List<String>> rows = table.cells();
        int column = rows.get(0).stream().map(Speller.PLAIN::cell).toList().indexOf("ledger");
        rows.stream()
            .skip(1)
            .map(row -> row.get(Math.max(column, 0)))
            .filter(NAME.asMatchPredicate())
            .forEach(name -> names.add(name.replace('’', '\'')));
      }
    }
    return names;
  }

  private static Table table(DataTableArgument table, Speller speller) {
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : table.cells()) {
      Speller forRow = rows.isEmpty() ? Speller.PLAIN : speller;
      rows.add(row.stream().map(forRow::cell).toList());
    }
    return new Table(rows, table.getLine());
  }

  /** The typed one, but for what one getter returns. Cucumber's own classes cannot be copied. */
  private static <T> T with(Class<T> type, T typed, String getter, Object value) {
    InvocationHandler handler =
        (proxy, method, args) -> {
          if (method.getName().equals("equals")) {
            return proxy == args[0];
          }
          return method.getName().equals(getter) ? value : method.invoke(typed, args);
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private record Table(List<List<String>> cells, int line) implements DataTableArgument {
    @Override
    public int getLine() {
      return line;
    }
  }
}
