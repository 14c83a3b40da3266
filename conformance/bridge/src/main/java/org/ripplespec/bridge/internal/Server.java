package org.ripplespec.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Keyring;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.forms.Dialect;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.simulator.internal.forms.Parts;
import org.ripplespec.simulator.internal.forms.WireException;
import org.ripplespec.support.internal.InputException;

/** The program's side of the wire protocol, for an implementation on the JVM. */
public final class Server {
  /** A node, and the IDs of the ledgers that it holds. */
  private record Instance(Node node, Profile profile, Set<Hash> ledgers) {}

  private final Implementation implementation;
  private final Map<Long, Instance> instances = new HashMap<>();
  private final Map<Setting, Configs> runs = new HashMap<>();
  private boolean greeted;
  private boolean signatures;

  public Server(Implementation implementation) {
    this.implementation = implementation;
  }

  /** Answers each line until the input ends. */
  public void serve(InputStream in, PrintWriter out) {
    LineReader lines = new LineReader(in, Wire.MAX_BOOT_MEBIBYTES);
    long number = 1;
    try {
      for (byte[] line = lines.next(); line != null; line = lines.next()) {
        answer(line, out);
        number++;
        if (!lines.hasLine()) {
          out.flush();
        }
      }
      answer(lines.unfinished(), out);
    } catch (WireException e) {
      throw InputException.at("standard input", number, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw InputException.cannot("read", "standard input", e);
    } finally {
      out.flush();
    }
  }

  private void answer(byte[] line, PrintWriter out) {
    if (!new String(line, UTF_8).isBlank()) {
      out.append(JsonLines.format(answer(JsonLines.parse(line)))).append('\n');
    }
  }

  private ObjectNode answer(Field line) {
    if (line.type().equals("hello") == greeted) {
      throw new WireException("the first line, and no other, must be a hello");
    }
    return switch (line.type()) {
      case "hello" -> greet(line);
      case "reset" -> reset();
      default -> handle(line);
    };
  }

  private ObjectNode greet(Field line) {
    Hello.requireVersion(line);
    greeted = true;
    signatures = Parts.flag(line, "signatures");
    String name = implementation.name() + " over the wire";
    return new Hello(
            name, implementation.profiles(), implementation.switchableMechanisms(), signatures)
        .json();
  }

  private ObjectNode reset() {
    instances.clear();
    runs.clear();
    return JsonLines.typed("done");
  }

  private ObjectNode handle(Field line) {
    Event event = EventForms.read(line, new Dialect(signatures, false));
    long instance = line.get("instance").integer();
    Instance known = instances.get(instance);
    if (Wire.isFirst(event)) {
      if (known != null) {
        throw new WireException("instance " + instance + " has already started");
      }
      NodeConfig config = config(line);
      known = new Instance(implementation.create(config), config.profile(), new HashSet<>());
    } else if (known == null) {
      throw new WireException("instance " + instance + " has not started");
    }
    admit(event, known);
    Transition transition = known.node.on(event);
    instances.put(instance, new Instance(transition.next(), known.profile, known.ledgers));
    for (Effect effect : transition.effects()) {
      if (effect instanceof Effect.AnnounceLedger built) {
        known.ledgers.add(built.ledger().id());
      }
    }
    ObjectNode answer = Wire.answer(instance, transition.effects());
    return signatures ? answer : Wire.unsigned(answer);
  }

  private static void admit(Event event, Instance instance) {
    if (!Traits.of(instance.profile).events().contains(event.type())) {
      throw new WireException(
          "the %s profile has no event \"%s\""
              .formatted(instance.profile, EventForms.name(event.type())));
    }
    if (event instanceof Event.Boot boot) {
      boot.ledgers().forEach(ledger -> instance.ledgers.add(ledger.id()));
    } else if (event instanceof Event.LedgerAcquired arrival) {
      ClosedLedger oldest = arrival.ledgers().get(0);
      if (!instance.ledgers.contains(oldest.parentId())
          && !instance.ledgers.contains(oldest.id())) {
        throw new WireException("ledgers[0] has a parent that the node does not hold");
      }
      arrival.ledgers().forEach(ledger -> instance.ledgers.add(ledger.id()));
    }
  }

  private NodeConfig config(Field start) {
    NodeSet unl = Parts.unl(start.get("unl"));
    Setting setting =
        Setting.of(implementation, start.get("profile").profile(), Scheme.ED25519)
            .withMechanismsOff(Set.copyOf(start.array("mechanismsOff").list(this::mechanism)))
            .withSeed(seed(start.get("seed")));
    return runs.computeIfAbsent(
            setting, run -> signatures ? new Configs(run) : new Configs(run, Keyring.NONE))
        .of(start.get("node").node(), unl);
  }

  private String mechanism(Field name) {
    if (!implementation.switchableMechanisms().contains(name.text())) {
      throw name.mustBe("a mechanism that can be turned off");
    }
    return name.text();
  }

  private static long seed(Field seed) {
    try {
      return Long.parseLong(seed.text());
    } catch (NumberFormatException e) {
      throw seed.mustBe("a 64-bit number in decimal digits");
    }
  }
}
