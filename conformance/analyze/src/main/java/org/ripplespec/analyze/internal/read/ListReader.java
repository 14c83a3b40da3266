package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Reads files of any format. The content tells which; a file's name may mislead. */
public final class ListReader {
  private static final Pattern YAML_START =
      Pattern.compile("---.*|%YAML.*|[\"']?[\\w./-]{1,40}[\"']? ?:( .*)?");
  private static final Pattern KEY_START = Pattern.compile("\\p{Alnum}{20}");

  /** What rippled's command line, or the example in its manual, prints before a reply. */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "Loading: .*|.{0,80}[Cc]onnecting to \\S+|\\d{4}-\\w{3}-\\d\\d [\\d:.]+ .*|200 OK");

  private final Instant at;
  private final Intake intake = new Intake();

  /** The time chooses among a publisher's versions, and tells which have expired. */
  public ListReader(Instant at) {
    this.at = at;
  }

  /** One list for each file. Names every file that is refused. */
  public List<TrustList> readAll(List<Path> files) {
    if (files.size() > Limits.FILES) {
      throw new InputException(files.size() + " files are more than the limit of " + Limits.FILES);
    }
    List<ListBuilder> lists = new ArrayList<>();
    forEach(files, file -> lists.add(parse(file, intake.read(file))));
    return finish(lists);
  }

  public TrustList read(Path file, String text) {
    return finish(List.of(parse(file, text))).get(0);
  }

  /** The files that were given, and those that a configuration brought in. */
  public Set<Path> inputs() {
    return intake.files();
  }

  /** What one file says can bear on another's list. */
  private List<TrustList> finish(List<ListBuilder> lists) {
    forEach(lists, list -> list.publishers.ifPresent(each -> each.combine(list, lists, at)));
    NetworkFacts.share(lists);
    List<TrustList> built = new ArrayList<>();
    forEach(lists, list -> built.add(list.build()));
    return built;
  }

  private <T> void forEach(List<T> items, Consumer<T> action) {
    List<String> refusals = new ArrayList<>();
    for (int i = 0; i < items.size() && !intake.isExhausted(); i++) {
      try {
        action.accept(items.get(i));
      } catch (InputException e) {
        refusals.add(Text.printable(String.valueOf(e.getMessage())));
      }
    }
    if (!refusals.isEmpty()) {
      throw new InputException(String.join("\n", refusals));
    }
  }

  private ListBuilder parse(Path file, String text) {
    ListBuilder list = new ListBuilder(file.toString(), intake);
    try {
      byContent(list, file, text);
    } catch (MalformedException e) {
      throw InputException.in(file, e.reason());
    }
    if (list.publishers.isEmpty()) {
      list.requireValidators();
    }
    return list;
  }

  private void byContent(ListBuilder list, Path file, String text) {
    List<SourceLine> lines =
        intake.lines(list.file, text).stream()
            .dropWhile(line -> PREAMBLE.matcher(line.text()).matches())
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    SourceLine first = lines.get(0);
    if (first.text().startsWith("<")) {
      throw first.refuse(
          "is an HTML or XML page, not a validator list; the download may have failed");
    }
    if (first.text().startsWith("{")
        || (first.text().startsWith("[") && !ConfigSections.isHeader(first))) {
      json(list, StrictJson.parseFile(list.file, from(first, text)));
    } else if (lines.stream().anyMatch(ConfigSections::isHeader)) {
      ConfigFile.read(list, file, lines, intake);
    } else if (YAML_START.matcher(first.text()).matches()) {
      YamlList.read(list, text, intake);
    } else if (KEY_START.matcher(first.text()).lookingAt()) {
      lines.forEach(line -> PlainKeys.add(list, line));
    } else {
      throw first.refuse(
          "is not a validator list: expected a key, a [section], JSON or YAML, found "
              + Key.abbreviate(first.text()));
    }
  }

  private void json(ListBuilder list, JsonNode root) {
    if (root.isArray()) {
      PlainKeys.addAll(list, root);
    } else if (PublishedList.recognises(root)) {
      new PublishedList(list, at, intake).read(root);
    } else if (ValidatorsReply.recognises(root)) {
      ValidatorsReply.read(list, root, intake);
    } else {
      throw new MalformedException(
          "is JSON but not a validator list: it has no \"blob\", \"blobs_v2\" or"
              + " \"trusted_validator_keys\"");
    }
  }

  /** The text with earlier lines emptied, so that line numbers stay true. */
  private static String from(SourceLine first, String text) {
    String[] split = text.split("\n", first.number());
    return "\n".repeat(first.number() - 1) + split[split.length - 1];
  }
}
