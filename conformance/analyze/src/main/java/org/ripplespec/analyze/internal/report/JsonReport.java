package org.ripplespec.analyze.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.OverlapCondition;
import org.ripplespec.analyze.internal.margin.Theorem;

/** The analysis for programs. It is streamed, as the pairs of many lists are large. */
public final class JsonReport {
  private static final int VERSION = 1;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private interface Fields {
    void write(JsonReport report) throws IOException;
  }

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  public static void print(Analysis analysis, PrintWriter out) {
    document(out, new Answer(analysis).caveat(), report -> report.analysis(analysis));
  }

  public static void print(Theorem theorem, PrintWriter out) {
    document(out, TheoremReport.CAVEAT.replace('\n', ' '), report -> report.theorem(theorem));
  }

  private static void document(PrintWriter out, String caveat, Fields fields) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      fields.write(new JsonReport(json));
      json.writeStringField("caveat", caveat);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void analysis(Analysis analysis) throws IOException {
    json.writeArrayFieldStart("lists");
    for (TrustList list : analysis.lists()) {
      list(analysis, list);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("pairs");
    for (ListPair pair : analysis.pairs()) {
      pair(pair);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("weakest");
    summary(analysis.weakest());
    json.writeEndObject();
  }

  private void list(Analysis analysis, TrustList list) throws IOException {
    json.writeStartObject();
    json.writeStringField("file", list.file());
    json.writeStringField("format", list.format().id());
    json.writeNumberField("size", list.size());
    json.writeBooleanField("validates", list.validates());
    json.writeBooleanField("complete", list.isComplete());
    json.writeNumberField("negativeUnl", list.quorum().disabled());
    if (list.validates()) {
      json.writeNumberField("quorum", list.quorum().signatures());
    } else {
      json.writeNullField("quorum");
    }
    json.writeNumberField("failuresToHalt", list.failuresToHalt());
    if (list.publication().isPresent()) {
      publication(list.publication().get(), analysis.at());
    }
    json.writeArrayFieldStart("validators");
    for (Key key : list.keys()) {
      json.writeStartObject();
      json.writeStringField("key", key.base58());
      json.writeStringField("hex", key.hex());
      json.writeStringField("name", analysis.name(key).orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    strings("warnings", list.warnings());
    json.writeEndObject();
  }

  private void publication(Publication signed, Instant at) throws IOException {
    json.writeStringField("publisher", signed.publisher().hex());
    json.writeNumberField("sequence", signed.sequence());
    json.writeStringField("effective", signed.effective().map(Instant::toString).orElse(null));
    json.writeStringField("expiration", signed.expiration().toString());
    json.writeBooleanField("expired", signed.isExpiredAt(at));
  }

  private void pair(ListPair pair) throws IOException {
    json.writeStartObject();
    summary(pair);
    json.writeObjectFieldStart("conditions");
    for (OverlapCondition condition : OverlapCondition.values()) {
      json.writeObjectFieldStart(condition.id());
      json.writeBooleanField("met", condition.isMetBy(pair.overlap()));
      json.writeNumberField("neededOverlap", condition.neededOverlap(pair.overlap()));
      json.writeEndObject();
    }
    json.writeEndObject();
    strings("onlyInA", pair.a().keysNotIn(pair.b()).stream().map(Key::base58).toList());
    strings("onlyInB", pair.b().keysNotIn(pair.a()).stream().map(Key::base58).toList());
    json.writeEndObject();
  }

  private void summary(ListPair pair) throws IOException {
    json.writeNumberField("a", pair.indexA());
    json.writeNumberField("b", pair.indexB());
    json.writeNumberField("overlap", pair.overlap().shared());
    json.writeNumberField("minByzantineToFork", pair.minByzantineToFork());
    json.writeObjectFieldStart("attacks");
    json.writeNumberField("oneLedger", pair.overlap().oneLedger());
    json.writeNumberField("acrossLedgers", pair.overlap().acrossLedgers());
    json.writeObjectField("staleSupport", pair.overlap().staleSupport().orElse(null));
    json.writeEndObject();
    json.writeNumberField("toleratedByzantine", pair.overlap().tolerated());
    json.writeBooleanField("aboveTolerance", pair.overlap().isAboveTolerance());
  }

  private void theorem(Theorem theorem) throws IOException {
    strings("lists", List.of());
    strings("pairs", List.of());
    json.writeObjectFieldStart("theorem");
    json.writeNumberField("n", theorem.n());
    json.writeNumberField("f", theorem.f());
    json.writeNumberField("cross", theorem.cross().rounded());
    json.writeNumberField("overlap", theorem.overlap().rounded());
    json.writeBooleanField("networkExists", theorem.networkExists());
    json.writeNumberField("support", theorem.support().rounded());
    json.writeNumberField("corollaryBound", theorem.corollaryBound().rounded());
    json.writeBooleanField("forks", theorem.forks());
    json.writeNumberField("minByzantineToFork", theorem.minByzantineToFork());
    json.writeEndObject();
  }

  private void strings(String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
