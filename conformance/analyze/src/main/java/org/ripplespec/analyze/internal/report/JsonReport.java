package org.ripplespec.analyze.internal.report;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.OverlapCondition;
import org.ripplespec.analyze.internal.margin.Theorem;

/** The analysis for programs. */
public final class JsonReport {
  private static final int VERSION = 1;
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .build();

  private JsonReport() {}

  public static void print(Analysis analysis, PrintWriter out) {
    ObjectNode json = MAPPER.createObjectNode().put("version", VERSION);
    json.putPOJO("lists", analysis.lists().stream().map(list -> list(analysis, list)).toList());
    // An iterator, so that each is made as it is written: the pairs of many lists are large.
    json.putPOJO("pairs", analysis.pairs().stream().map(JsonReport::pair).iterator());
    json.set("weakest", summary(analysis.weakest()));
    print(json.put("caveat", new Answer(analysis).caveat()), out);
  }

  public static void print(Theorem theorem, PrintWriter out) {
    ObjectNode json = MAPPER.createObjectNode().put("version", VERSION);
    json.putArray("lists");
    json.putArray("pairs");
    json.putObject("theorem")
        .put("n", theorem.n())
        .put("f", theorem.f())
        .put("cross", theorem.cross().rounded())
        .put("overlap", theorem.overlap().rounded())
        .put("networkExists", theorem.networkExists())
        .put("support", theorem.support().rounded())
        .put("corollaryBound", theorem.corollaryBound().rounded())
        .put("forks", theorem.forks())
        .put("minByzantineToFork", theorem.minByzantineToFork());
    print(json.put("caveat", TheoremReport.CAVEAT.replace('\n', ' ')), out);
  }

  private static void print(ObjectNode json, PrintWriter out) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    try {
      MAPPER.writer(printer).writeValue(out, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.print('\n');
  }

  private static ObjectNode list(Analysis analysis, TrustList list) {
    ObjectNode json =
        MAPPER
            .createObjectNode()
            .put("file", list.file())
            .put("format", list.format().id())
            .put("size", list.size())
            .put("validates", list.validates())
            .put("complete", list.isComplete())
            .put("negativeUnl", list.quorum().disabled())
            .put("quorum", list.validates() ? list.quorum().signatures() : null)
            .put("failuresToHalt", list.failuresToHalt());
    if (list.publication().isPresent()) {
      Publication signed = list.publication().get();
      json.put("publisher", signed.publisher().hex())
          .put("sequence", signed.sequence())
          .put("effective", signed.effective().map(Instant::toString).orElse(null))
          .put("expiration", signed.expiration().toString())
          .put("expired", signed.isExpiredAt(analysis.at()));
    }
    ArrayNode validators = json.putArray("validators");
    for (Key key : list.keys()) {
      ObjectNode validator = validators.addObject().put("key", key.base58()).put("hex", key.hex());
      validator.put("name", analysis.name(key).orElse(null));
    }
    return json.putPOJO("warnings", list.warnings());
  }

  private static ObjectNode pair(ListPair pair) {
    ObjectNode json = summary(pair);
    ObjectNode conditions = json.putObject("conditions");
    for (OverlapCondition condition : OverlapCondition.values()) {
      conditions
          .putObject(condition.id())
          .put("met", condition.isMetBy(pair.overlap()))
          .put("neededOverlap", condition.neededOverlap(pair.overlap()));
    }
    return json.putPOJO("onlyInA", pair.a().keysNotIn(pair.b()).stream().map(Key::base58).toList())
        .putPOJO("onlyInB", pair.b().keysNotIn(pair.a()).stream().map(Key::base58).toList());
  }

  private static ObjectNode summary(ListPair pair) {
    Overlap overlap = pair.overlap();
    ObjectNode json = MAPPER.createObjectNode().put("a", pair.indexA()).put("b", pair.indexB());
    json.put("overlap", overlap.shared())
        .put("minByzantineToFork", overlap.minByzantineToFork())
        .putObject("attacks")
        .put("oneLedger", overlap.oneLedger())
        .put("acrossLedgers", overlap.acrossLedgers())
        .put("staleSupport", overlap.staleSupport().orElse(null));
    return json.put("toleratedByzantine", overlap.tolerated())
        .put("aboveTolerance", overlap.isAboveTolerance());
  }
}
