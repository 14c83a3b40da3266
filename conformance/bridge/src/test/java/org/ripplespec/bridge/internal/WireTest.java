package org.ripplespec.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.forms.Dialect;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.simulator.internal.forms.WireException;
import org.ripplespec.support.internal.Times;

class WireTest {
  private static final Dialect SIGNED = new Dialect(true, false);
  private static final Arbitrary<Long> NUMBERS =
      Arbitraries.longs().between(1 - (1L << 53), (1L << 53) - 1);
  private static final Arbitrary<NodeId> NODES =
      Arbitraries.integers().between(1, NodeId.MAX).map(NodeId::of);
  private static final Arbitrary<Hash> HASHES = NUMBERS.map(n -> Sha512Half.INSTANCE.txId("" + n));
  private static final Arbitrary<Tx> TXS =
      Arbitraries.oneOf(
              Arbitraries.strings().ofMaxLength(8),
              Arbitraries.of("\uD83D\uDE00", "\r\n\u2028", "signature"))
          .map(text -> Tx.of(text, Sha512Half.INSTANCE));
  private static final Arbitrary<TxSet> SETS = TXS.list().ofMaxSize(3).map(TxSet::of);
  private static final Arbitrary<Ledger> LEDGERS =
      Combinators.combine(HASHES, NUMBERS, HASHES, SETS).as(Ledger::of);
  private static final Arbitrary<Long> SHORT = Arbitraries.longs().between(0, Proposal.BOW_OUT);
  private static final Arbitrary<Long> SECONDS = Arbitraries.integers().map(n -> 1_000L * n);
  private static final Arbitrary<Boolean> FLAGS = Arbitraries.of(true, false);
  private static final Arbitrary<Signature> SIGNATURES =
      Arbitraries.bytes().array(byte[].class).ofMaxSize(70).map(Signature::of);
  private static final Arbitrary<NodeSet> LISTS =
      NODES.list().ofMinSize(1).ofMaxSize(3).map(NodeSet::of);
  private static final Arbitrary<ClosedLedger> CLOSED =
      Combinators.combine(
              HASHES,
              SHORT,
              HASHES,
              SETS,
              SECONDS,
              FLAGS,
              SECONDS,
              Combinators.combine(LISTS, NODES.optional(0.5), NODES.optional(0.5))
                  .as(ClosedLedger.NegativeUnl::new))
          .as(ClosedLedger::new)
          .map(ledger -> ledger.hashed(Sha512Half.INSTANCE));
  private static final Arbitrary<Message> MESSAGES =
      Arbitraries.oneOf(
          Combinators.combine(
                  NODES,
                  HASHES,
                  SHORT,
                  HASHES,
                  SECONDS.optional(0.5).map(time -> time.stream().mapToLong(t -> t).findFirst()),
                  SIGNATURES)
              .as(Message.Propose::new),
          Combinators.combine(NODES, HASHES, SHORT, SECONDS, FLAGS, SIGNATURES)
              .as(Message.Validate::new),
          HASHES.optional(0.5).map(Message.Status::new),
          TXS.map(Message.Submit::new),
          Combinators.combine(HASHES, NUMBERS, SETS, NODES, NUMBERS).as(Proposal::of),
          Combinators.combine(
                  NODES,
                  SIGNATURES,
                  LEDGERS,
                  NUMBERS.optional(0.5).map(time -> time.stream().mapToLong(t -> t).findFirst()),
                  Arbitraries.of(true, false))
              .as(Validation::of),
          Combinators.combine(HASHES, NUMBERS).as(Message.LedgerRequest::new),
          LEDGERS.list().ofMaxSize(2).map(Message.LedgerReply::new));

  @Provide
  Arbitrary<Event> events() {
    return Arbitraries.oneOf(
        NUMBERS.map(Event.Start::new),
        NUMBERS.map(Event.Timeout::new),
        Combinators.combine(
                NUMBERS,
                Arbitraries.just(List.of(ClosedLedger.genesis(Sha512Half.INSTANCE))),
                FLAGS,
                FLAGS,
                NUMBERS,
                NUMBERS)
            .as(Event.Boot::new),
        Combinators.combine(NUMBERS, TXS.map(Tx::text)).as(Event.Alarm::new),
        Combinators.combine(NUMBERS, SETS)
            .as((now, txns) -> new Event.SetAcquired(now, Sha512Half.INSTANCE.setId(txns), txns)),
        Combinators.combine(NUMBERS, CLOSED.map(List::of)).as(Event.LedgerAcquired::new),
        Combinators.combine(NUMBERS, HASHES).as(Event.AcquireFailed::new),
        Combinators.combine(NUMBERS, LISTS).as(Event.Trust::new),
        Combinators.combine(NUMBERS, NUMBERS).as(Event.ClockJump::new),
        Combinators.combine(NUMBERS, TXS).as(Event.Submission::new),
        Combinators.combine(NUMBERS, NODES, HASHES, SHORT, HASHES)
            .as(
                (now, from, id, seq, parentId) ->
                    new Event.Delivery(
                        now,
                        from,
                        new Message.Status(
                            Optional.of(id),
                            Optional.of(new Message.Status.Place(seq, parentId))))),
        Combinators.combine(NUMBERS, NODES, MESSAGES).as(Event.Delivery::new));
  }

  @Provide
  Arbitrary<List<Effect>> effects() {
    return Arbitraries.<Effect>oneOf(
            MESSAGES.map(Effect.Broadcast::new),
            Combinators.combine(NODES, MESSAGES).as(Effect.Send::new),
            Arbitraries.longs().between(1, Times.MAX).map(Effect.StartTimer::new),
            LEDGERS.map(Effect.FullyValidated::new),
            TXS.map(name -> new Effect.SetTimer(name.text(), 1)),
            SETS.map(Effect.AnnounceSet::new),
            CLOSED.map(Effect.AnnounceLedger::new),
            HASHES.map(Effect.AcquireSet::new),
            HASHES.map(Effect.AcquireLedger::new),
            TXS.map(text -> new Effect.Note("mode", text.text())),
            TXS.map(Effect.Execute::new))
        .list()
        .ofMaxSize(4);
  }

  @Property(seed = "1")
  void eventsFitTheSchemaAndComeBackAsTheyLeft(@ForAll("events") Event event) {
    String line = JsonLines.format(Wire.request(1, Fixtures.config(1), event));
    assertThat(line).matches("[ -\\x7f]+");
    assertThat(Schemas.REQUEST.validate(Fixtures.parse(line).json())).isEmpty();
    assertThat(EventForms.read(Fixtures.parse(line), SIGNED)).isEqualTo(event);
  }

  @Property(seed = "2")
  void effectsFitTheSchemaAndComeBackAsTheyLeft(@ForAll("effects") List<Effect> effects) {
    Field line = Fixtures.parse(JsonLines.format(Wire.answer(1, effects)));
    assertThat(Schemas.ANSWER.validate(line.json())).isEmpty();
    assertThat(Wire.effects(line.get("effects"), SIGNED)).isEqualTo(effects);
  }

  @Property(seed = "3", tries = 500)
  void aDamagedLineIsReadOrRefusedWithACause(
      @ForAll("effects") List<Effect> effects, @ForAll int place, @ForAll byte damage) {
    byte[] line = JsonLines.format(Wire.answer(1, effects)).getBytes(UTF_8);
    line[Math.floorMod(place, line.length)] = damage;
    Throwable thrown =
        catchThrowable(() -> Wire.effects(JsonLines.parse(line).array("effects"), SIGNED));
    assertThat(thrown == null || thrown instanceof WireException).as("%s", thrown).isTrue();
  }

  @Property(seed = "4")
  void theSchemaAndTheReaderAgreeOnWhichFieldsAreNeeded(
      @ForAll("effects") List<Effect> effects, @ForAll int pick) {
    ObjectNode line = Wire.unsigned(Wire.answer(1, effects));
    List<JsonNode> objects =
        line.get("effects").findParents(Math.floorMod(pick, 2) == 0 ? "type" : "node");
    if (!objects.isEmpty()) {
      ObjectNode object = (ObjectNode) objects.get(Math.floorMod(pick / 2, objects.size()));
      List<String> names = object.properties().stream().map(Map.Entry::getKey).toList();
      object.remove(names.get(Math.floorMod(pick / 7, names.size())));
    }
    Throwable thrown =
        catchThrowable(
            () -> Wire.effects(new Field(line).array("effects"), new Dialect(false, false)));
    assertThat(thrown == null).isEqualTo(Schemas.ANSWER.validate(line).isEmpty());
  }

  @Property(seed = "6")
  void anEmptyArrayMayBeNullAsGoWritesIt(@ForAll("effects") List<Effect> effects) {
    Field line =
        Fixtures.parse(JsonLines.format(Wire.answer(1, effects)).replace("\":[]", "\":null"));

    assertThat(Schemas.ANSWER.validate(line.json())).isEmpty();
    assertThat(Wire.effects(line.array("effects"), SIGNED)).isEqualTo(effects);
  }

  @Test
  void theSchemaLetsEveryOptionalFieldOfAnAnswerBeNull() {
    List<String> requests = kindsOf("request");
    for (Map.Entry<String, JsonNode> kind : Schemas.DOCUMENT.get("$defs").properties()) {
      for (Map.Entry<String, JsonNode> field : kind.getValue().path("properties").properties()) {
        boolean required =
            kind.getValue().get("required").toString().contains('"' + field.getKey() + '"');
        if (!required && !requests.contains(kind.getKey())) {
          assertThat(field.getValue().toString())
              .as("%s of %s", field, kind.getKey())
              .contains("\"null\"");
        }
      }
    }
  }

  @Test
  void theSchemaHasEveryKindThatTheApiHas() {
    assertThat(kindsOf("message"))
        .containsExactlyElementsOf(
            Stream.of(Message.Type.values()).map(MessageForms::name).toList());
    assertThat(kindsOf("effect"))
        .containsExactlyElementsOf(Stream.of(Effect.Type.values()).map(EffectForms::name).toList());
    assertThat(kindsOf("request"))
        .containsAll(Stream.of(Event.Type.values()).map(EventForms::name).toList());
  }

  private static List<String> kindsOf(String family) {
    return Schemas.DOCUMENT.get("$defs").get(family).findValuesAsText("$ref").stream()
        .map(reference -> reference.replace("#/$defs/", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF{'effects':[{'type':'startTimer','duration':1000}]}\r",
        "  { 'effects' : [ {'duration':1000.0, 'type':'startTimer', 'note':[1]} ] }\t",
        "{'effects':[{'type':'startTimer','duration':1e3}]}"
      })
  void readsOtherSpellingsAlike(String line) {
    assertThat(Wire.effects(Fixtures.parse(line.replace('\'', '"')).array("effects"), SIGNED))
        .containsExactly(new Effect.StartTimer(1_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'startTimer','duration':1.5}         | effects[0].duration must be a whole number
          {'type':'startTimer','duration':'1'}         | effects[0].duration must be a whole number
          {'type':'startTimer','duration':1e400}       | effects[0].duration must be a whole number
          {'type':'startTimer','duration':null}        | effects[0].duration is missing
          {'type':'execute','tx':'\\ud800'}            | effects[0].tx must be Unicode text
          {'type':'execute','tx':'a','tx':'b'}         | Duplicate
          {'type':'send','to':0}                       | effects[0].to must be a node's number
          {'type':'broadcast','message':{'type':'x'}}  | effects[0].message is an unknown message, "x"
          {'type':'fullyValidated','ledger':{'id':''}} | effects[0].ledger.id must be 64 hexadecimal digits
          {'type':'broadcast','message':{'type':'validation','node':1}} | message.signature is missing
          {'type':'broadcast','message':{'type':'status','ledgerId':7}} | message.ledgerId must be a string
          {'type':'announceLedger','ledger':{'id':'00'}} | effects[0].ledger.id must be 64 hexadecimal digits
          7                                            | effects[0] must be an object
          ]} {'a':[                                    | goes on after its JSON object
          [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[     | nests deeper than 32 levels
          """)
  void namesWhatIsWrong(String effect, String cause) {
    String line = ("{'effects':[" + effect + "]}").replace('\'', '"');
    assertThatThrownBy(() -> Wire.effects(Fixtures.parse(line).array("effects"), SIGNED))
        .isInstanceOf(WireException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "5")
  void linesAreTheSameHoweverTheBytesArrive(@ForAll("events") Event event, @ForAll byte size)
      throws IOException {
    String line = EventForms.write(event, json -> json).toString();
    LineReader reader =
        new LineReader(
            new ByteArrayInputStream((line + "\n\n" + line + "\nrest").getBytes(UTF_8)) {
              @Override
              public int read(byte[] into, int offset, int length) {
                return super.read(into, offset, 1 + Math.abs(size));
              }
            },
            1);
    for (String expected : List.of(line, "", line)) {
      assertThat(reader.next()).asString(UTF_8).isEqualTo(expected);
    }
    assertThat(reader.next()).isNull();
    assertThat(reader.unfinished()).asString(UTF_8).isEqualTo("rest");
  }
}
