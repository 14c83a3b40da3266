package org.ripplespec.simulator.internal.forms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.ripplespec.api.Effect;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.support.internal.Times;

/** The kinds of effect. */
public final class EffectForms {
  private static final Form<Effect.Broadcast> BROADCAST =
      new Form<>(
          "broadcast",
          Effect.Broadcast.class,
          (broadcast, json) -> json.set("message", MessageForms.write(broadcast.message())),
          (json, dialect) -> new Effect.Broadcast(MessageForms.read(json.get("message"), dialect)),
          broadcast -> "broadcasts " + MessageForms.words(broadcast.message()));

  private static final Form<Effect.Send> SEND =
      new Form<>(
          "send",
          Effect.Send.class,
          (send, json) ->
              json.put("to", send.to().value()).set("message", MessageForms.write(send.message())),
          (json, dialect) ->
              new Effect.Send(
                  json.get("to").node(), MessageForms.read(json.get("message"), dialect)),
          send -> "sends node " + send.to() + " " + MessageForms.words(send.message()));

  private static final Form<Effect.StartTimer> START_TIMER =
      new Form<>(
          "startTimer",
          Effect.StartTimer.class,
          (timer, json) -> json.put("duration", timer.duration()),
          (json, dialect) -> new Effect.StartTimer(json.get("duration").integer()),
          timer -> "starts a timer of " + Times.format(timer.duration()));

  private static final Form<Effect.FullyValidated> FULLY_VALIDATED =
      new Form<>(
          "fullyValidated",
          Effect.FullyValidated.class,
          (full, json) -> json.set("ledger", Parts.write(full.ledger())),
          (json, dialect) ->
              new Effect.FullyValidated(
                  dialect.closeTimes()
                      ? Parts.closedLedger(json.get("ledger"))
                      : Parts.ledger(json.get("ledger"))),
          full -> "fully validates " + Describe.ledger(full.ledger()));

  private static final Form<Effect.Execute> EXECUTE =
      new Form<>(
          "execute",
          Effect.Execute.class,
          (execute, json) -> json.put("tx", execute.tx().text()),
          (json, dialect) -> new Effect.Execute(Parts.tx(json.get("tx"))),
          execute -> "executes " + Describe.tx(execute.tx()));

  private static final Form<Effect.SetTimer> SET_TIMER =
      new Form<>(
          "setTimer",
          Effect.SetTimer.class,
          (timer, json) -> json.put("timer", timer.timer()).put("duration", timer.duration()),
          (json, dialect) ->
              new Effect.SetTimer(json.get("timer").text(), json.get("duration").integer()),
          timer ->
              "sets the timer "
                  + Describe.text(timer.timer())
                  + " to "
                  + Times.format(timer.duration()));

  private static final Form<Effect.AnnounceSet> ANNOUNCE_SET =
      new Form<>(
          "announceSet",
          Effect.AnnounceSet.class,
          (set, json) -> json.set("txns", Parts.write(set.txns())),
          (json, dialect) -> new Effect.AnnounceSet(Parts.txns(json.array("txns"))),
          set ->
              "announces set "
                  + Parts.id(Sha512Half.INSTANCE.setId(set.txns()))
                  + " with "
                  + Describe.txns(set.txns()));

  private static final Form<Effect.AnnounceLedger> ANNOUNCE_LEDGER =
      new Form<>(
          "announceLedger",
          Effect.AnnounceLedger.class,
          (built, json) -> json.set("ledger", Parts.write(built.ledger())),
          (json, dialect) -> new Effect.AnnounceLedger(Parts.closedLedger(json.get("ledger"))),
          built ->
              "announces "
                  + Describe.ledger(built.ledger())
                  + ", "
                  + Describe.closing(built.ledger()));

  private static final Form<Effect.AcquireSet> ACQUIRE_SET =
      new Form<>(
          "acquireSet",
          Effect.AcquireSet.class,
          (request, json) -> json.put("id", request.id().hex()),
          (json, dialect) -> new Effect.AcquireSet(json.get("id").hash()),
          request -> "asks for set " + Parts.id(request.id()));

  private static final Form<Effect.AcquireLedger> ACQUIRE_LEDGER =
      new Form<>(
          "acquireLedger",
          Effect.AcquireLedger.class,
          (request, json) -> json.put("id", request.id().hex()),
          (json, dialect) -> new Effect.AcquireLedger(json.get("id").hash()),
          request -> "asks for ledger " + Parts.id(request.id()));

  private static final Form<Effect.Note> NOTE =
      new Form<>(
          "note",
          Effect.Note.class,
          (note, json) -> json.put("about", note.about()).put("text", note.text()),
          (json, dialect) -> new Effect.Note(json.get("about").text(), json.get("text").text()),
          note -> "notes " + Describe.text(note.about() + ": " + note.text()));

  private EffectForms() {}

  private static Form<? extends Effect> of(Effect.Type type) {
    return switch (type) {
      case BROADCAST -> BROADCAST;
      case SEND -> SEND;
      case START_TIMER -> START_TIMER;
      case FULLY_VALIDATED -> FULLY_VALIDATED;
      case EXECUTE -> EXECUTE;
      case SET_TIMER -> SET_TIMER;
      case ANNOUNCE_SET -> ANNOUNCE_SET;
      case ANNOUNCE_LEDGER -> ANNOUNCE_LEDGER;
      case ACQUIRE_SET -> ACQUIRE_SET;
      case ACQUIRE_LEDGER -> ACQUIRE_LEDGER;
      case NOTE -> NOTE;
    };
  }

  public static String name(Effect.Type type) {
    return of(type).name();
  }

  public static String words(Effect value) {
    return of(value.type()).words(value);
  }

  public static String words(List<Effect> effects) {
    String listed =
        effects.stream()
            .limit(Describe.MAX_LISTED)
            .map(EffectForms::words)
            .collect(Collectors.joining("; "));
    return effects.isEmpty()
        ? "does nothing"
        : effects.size() > Describe.MAX_LISTED ? listed + "; ..." : listed;
  }

  public static Effect read(Field json, Dialect dialect) {
    return Form.named(json, "effect", Effect.Type.values(), EffectForms::of)
        .reader()
        .apply(json, dialect);
  }

  public static ObjectNode write(Effect effect) {
    Form<?> form = of(effect.type());
    return form.write(effect, form.typed());
  }
}
