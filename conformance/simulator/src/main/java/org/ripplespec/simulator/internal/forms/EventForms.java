package org.ripplespec.simulator.internal.forms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.support.internal.Times;

/** The kinds of event. */
public final class EventForms {
  private static final Form<Event.Start> START =
      new Form<>(
          "start",
          Event.Start.class,
          (start, json) -> {},
          (json, dialect) -> new Event.Start(now(json)),
          start -> "its start");

  private static final Form<Event.Submission> SUBMISSION =
      new Form<>(
          "submission",
          Event.Submission.class,
          (submission, json) -> json.put("tx", submission.tx().text()),
          (json, dialect) -> new Event.Submission(now(json), Parts.tx(json.get("tx"))),
          submission -> "a client's " + Describe.tx(submission.tx()));

  private static final Form<Event.Delivery> DELIVERY =
      new Form<>(
          "delivery",
          Event.Delivery.class,
          (delivery, json) ->
              json.put("from", delivery.from().value())
                  .set("message", MessageForms.write(delivery.message())),
          (json, dialect) ->
              new Event.Delivery(
                  now(json),
                  json.get("from").node(),
                  MessageForms.readDelivered(json.get("message"), dialect)),
          delivery -> MessageForms.words(delivery.message()) + " from node " + delivery.from());

  private static final Form<Event.Timeout> TIMEOUT =
      new Form<>(
          "timeout",
          Event.Timeout.class,
          (timeout, json) -> {},
          (json, dialect) -> new Event.Timeout(now(json)),
          timeout -> "a heartbeat");

  private static final Form<Event.Boot> BOOT =
      new Form<>(
          "boot",
          Event.Boot.class,
          (boot, json) ->
              json.put("validator", boot.validator())
                  .put("inSync", boot.inSync())
                  .put("buildTime", boot.buildTime())
                  .put("jump", boot.jump())
                  .set("ledgers", Parts.write(boot.ledgers())),
          (json, dialect) -> boot(json),
          boot ->
              "its start"
                  + (boot.ledgers().size() == 1 ? "" : " on ledger " + (boot.ledgers().size() - 1))
                  + (boot.inSync() ? "" : ", out of sync"));

  private static final Form<Event.Alarm> ALARM =
      new Form<>(
          "alarm",
          Event.Alarm.class,
          (alarm, json) -> json.put("timer", alarm.timer()),
          (json, dialect) -> new Event.Alarm(now(json), json.get("timer").text()),
          alarm -> "the timer " + Describe.text(alarm.timer()));

  private static final Form<Event.SetAcquired> SET_ACQUIRED =
      new Form<>(
          "setAcquired",
          Event.SetAcquired.class,
          (set, json) -> json.put("id", set.id().hex()).set("txns", Parts.write(set.txns())),
          (json, dialect) -> setAcquired(json),
          set -> "the arrival of set " + Parts.id(set.id()) + " with " + Describe.txns(set.txns()));

  private static final Form<Event.LedgerAcquired> LEDGER_ACQUIRED =
      new Form<>(
          "ledgerAcquired",
          Event.LedgerAcquired.class,
          (arrival, json) -> json.set("ledgers", Parts.write(arrival.ledgers())),
          (json, dialect) ->
              new Event.LedgerAcquired(now(json), Parts.branch(json.array("ledgers"))),
          arrival ->
              "the arrival of "
                  + Describe.ledger(arrival.ledgers().get(arrival.ledgers().size() - 1)));

  private static final Form<Event.AcquireFailed> ACQUIRE_FAILED =
      new Form<>(
          "acquireFailed",
          Event.AcquireFailed.class,
          (failure, json) -> json.put("id", failure.id().hex()),
          (json, dialect) -> new Event.AcquireFailed(now(json), json.get("id").hash()),
          failure -> "the failure to fetch " + Parts.id(failure.id()));

  private static final Form<Event.Trust> TRUST =
      new Form<>(
          "trust",
          Event.Trust.class,
          (trust, json) -> json.set("unl", Parts.write(trust.unl())),
          (json, dialect) -> new Event.Trust(now(json), Parts.unl(json.get("unl"))),
          trust -> "a new list of " + Describe.nodes(trust.unl()));

  private static final Form<Event.ClockJump> CLOCK_JUMP =
      new Form<>(
          "clockJump",
          Event.ClockJump.class,
          (jump, json) -> json.put("by", jump.by()),
          (json, dialect) -> new Event.ClockJump(now(json), json.get("by").integer()),
          jump -> "a jump of its clock by " + Times.format(jump.by()));

  private EventForms() {}

  private static Form<? extends Event> of(Event.Type type) {
    return switch (type) {
      case START -> START;
      case SUBMISSION -> SUBMISSION;
      case DELIVERY -> DELIVERY;
      case TIMEOUT -> TIMEOUT;
      case BOOT -> BOOT;
      case ALARM -> ALARM;
      case SET_ACQUIRED -> SET_ACQUIRED;
      case LEDGER_ACQUIRED -> LEDGER_ACQUIRED;
      case ACQUIRE_FAILED -> ACQUIRE_FAILED;
      case TRUST -> TRUST;
      case CLOCK_JUMP -> CLOCK_JUMP;
    };
  }

  public static String name(Event.Type type) {
    return of(type).name();
  }

  public static String words(Event value) {
    return of(value.type()).words(value);
  }

  public static Event read(Field json, Dialect dialect) {
    return Form.named(json, "event", Event.Type.values(), EventForms::of)
        .reader()
        .apply(json, dialect);
  }

  /** The address adds the fields that come before the event's own. */
  public static ObjectNode write(Event event, UnaryOperator<ObjectNode> address) {
    Form<?> form = of(event.type());
    return form.write(event, address.apply(form.typed()).put("now", event.now()));
  }

  private static long now(Field json) {
    return json.get("now").integer();
  }

  private static Event.Boot boot(Field json) {
    List<ClosedLedger> branch = Parts.branch(json.array("ledgers"));
    if (!branch.get(0).equals(ClosedLedger.genesis(Sha512Half.INSTANCE))) {
      throw new WireException("ledgers must begin with ledger 0");
    }
    return new Event.Boot(
        now(json),
        branch,
        json.get("validator").bool(),
        json.get("inSync").bool(),
        json.get("buildTime").integer(),
        json.get("jump").integer());
  }

  private static Event.SetAcquired setAcquired(Field json) {
    TxSet txns = Parts.txns(json.array("txns"));
    Hash id = Sha512Half.INSTANCE.setId(txns);
    if (!json.get("id").hash().equals(id)) {
      throw json.get("id").mustBe("the hash of txns, " + id);
    }
    return new Event.SetAcquired(now(json), id, txns);
  }
}
