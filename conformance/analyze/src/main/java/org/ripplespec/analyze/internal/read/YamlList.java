package org.ripplespec.analyze.internal.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads the XRP Ledger Foundation's YAML: {@code nodes}, each with an id and a name. */
final class YamlList {
  private static final char NO_BREAK_SPACE = 0xA0;

  private YamlList() {}

  static void read(ListBuilder list, String text, Intake intake) {
    if (text.length() > Limits.YAML_CHARACTERS) {
      throw new MalformedException(
          "the YAML is longer than the limit of "
              + Text.count(Limits.YAML_CHARACTERS, "character"));
    }
    intake.spend(Limits.Total.YAML, text.length());
    String file = list.file;
    Node nodes =
        field(file, compose(file, text.replace(NO_BREAK_SPACE, ' ')), "nodes")
            .orElseThrow(() -> new MalformedException(whatItIsInstead(text)));
    if (nodes instanceof SequenceNode entries) {
      entries.getValue().forEach(entry -> add(list, entry));
    } else if (!(nodes instanceof ScalarNode scalar && scalar.getValue().isEmpty())) {
      throw InputException.at(file, line(nodes), "\"nodes\" is not a list");
    }
    list.format = ListFormat.YAML;
  }

  private static void add(ListBuilder list, Node entry) {
    String file = list.file;
    try {
      String id =
          scalar(file, entry, "id").orElseThrow(() -> new MalformedException("the node has no id"));
      list.add(file + ":" + line(entry), Key.parse(id), scalar(file, entry, "name").orElse(""));
    } catch (MalformedException e) {
      throw InputException.at(file, line(entry), e.reason());
    }
  }

  /** Only the syntax tree is built, so no tag in the file can make an object. */
  private static @Nullable Node compose(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(Limits.NESTING);
    try {
      return new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
          .getSingleNode();
    } catch (MarkedYAMLException e) {
      throw InputException.at(file, e.getProblemMark().getLine() + 1L, invalid(e.getProblem()));
    } catch (YAMLException e) {
      String message = String.valueOf(e.getMessage());
      throw new MalformedException(
          message.contains("Nesting")
              ? "the YAML is nested deeper than the limit of " + Limits.NESTING + " levels"
              : invalid(message));
    }
  }

  private static String invalid(String problem) {
    return "not valid YAML: " + Text.printable(Text.shorten(problem, 100));
  }

  private static String whatItIsInstead(String text) {
    return text.contains("salt://") || text.contains("file.managed")
        ? "is a deployment file (a Salt state in YAML), not a validator list"
        : "is not a validator list: it reads as YAML, but has no \"nodes\"";
  }

  private static Optional<String> scalar(String file, Node mapping, String name) {
    return field(file, mapping, name)
        .filter(ScalarNode.class::isInstance)
        .map(node -> ((ScalarNode) node).getValue().strip());
  }

  private static Optional<Node> field(String file, @Nullable Node node, String name) {
    Node found = null;
    if (node instanceof MappingNode mapping) {
      for (NodeTuple pair : mapping.getValue()) {
        if (pair.getKeyNode() instanceof ScalarNode key && key.getValue().equals(name)) {
          if (found != null) {
            throw InputException.at(file, line(key), Text.quote(name) + " is given twice");
          }
          found = pair.getValueNode();
        }
      }
    }
    return Optional.ofNullable(found);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
