package org.ripplespec.judge.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.read.ListReader;
import org.ripplespec.support.internal.InputException;

/** All the files of one call, read into one set of ballots. */
final class Recordings {
  /** In the folder that {@code verify --server} keeps, each node has these two. */
  private static final String KEPT_STREAM = "validations.jsonl";

  private static final String KEPT_LIST = "unl.txt";

  final Ballots ballots = new Ballots();
  final Intake intake = new Intake();
  final List<Electorate> lists = new ArrayList<>();

  /** Names that the lists give their validators. */
  final Map<String, String> names = new HashMap<>();

  /** A trace has virtual time, and numbers in place of keys. */
  boolean isTrace;

  Recordings(List<Path> paths, List<Path> listFiles) {
    List<Path> files = paths.stream().flatMap(Recordings::streamsIn).toList();
    List<Path> kept =
        paths.stream()
            .filter(Files::isDirectory)
            .flatMap(Recordings::streamsIn)
            .map(file -> file.resolveSibling(KEPT_LIST))
            .toList();
    ListReader reader = new ListReader(Instant.now());
    if (listFiles.isEmpty()) {
      kept.forEach(file -> reader.readAll(List.of(file)).forEach(this::add));
    } else {
      reader.readAll(listFiles).forEach(this::add);
    }
    Set<String> listed =
        lists.stream().flatMap(list -> list.validators().stream()).collect(Collectors.toSet());
    StreamLines stream = new StreamLines(listed, ballots, intake);
    TraceLines trace = new TraceLines(ballots, intake);
    for (Path file : files) {
      boolean cut =
          JsonLineReader.read(
              file,
              (line, number) -> {
                if (TraceLines.isHeader(line)) {
                  beginTrace(line, files.size());
                } else if (isTrace) {
                  trace.read(line);
                } else if (lists.isEmpty()) {
                  throw new InputException("say whose validations count, with --list FILE");
                } else {
                  stream.read(line, file, number);
                }
              });
      if (cut) {
        intake.warnings.add(file + ": the last line is cut short, and does not count");
      }
    }
  }

  private void beginTrace(JsonNode header, int files) {
    if (files > 1 || !lists.isEmpty()) {
      throw new MalformedException(
          "a trace has its own nodes and lists, so give it alone, with no --list");
    }
    isTrace = true;
    lists.addAll(TraceLines.lists(header));
  }

  private void add(TrustList list) {
    Electorate voters = Electorate.of(list);
    if (lists.stream()
        .noneMatch(
            other ->
                other.validators().equals(voters.validators())
                    && other.quorum() == voters.quorum())) {
      lists.add(voters);
      intake.warnings.addAll(list.warnings());
      list.labels().forEach((key, label) -> names.putIfAbsent(key.base58(), label));
      list.domains().forEach((key, domain) -> names.put(key.base58(), domain));
    }
  }

  private static Stream<Path> streamsIn(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> nodes = Files.list(path)) {
      List<Path> streams =
          nodes.map(node -> node.resolve(KEPT_STREAM)).filter(Files::exists).sorted().toList();
      if (streams.isEmpty()) {
        throw InputException.in(
            path, "is a folder, but not one that verify --server kept of a scenario");
      }
      return streams.stream();
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }
}
