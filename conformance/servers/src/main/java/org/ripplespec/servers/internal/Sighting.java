package org.ripplespec.servers.internal;

import org.ripplespec.api.Hash;
import org.ripplespec.simulator.internal.Actor;

/** Something that the kit did to a server, or saw it do, at a reading of {@link Clock#millis}. */
record Sighting(long millis, Actor actor, What what) {
  /** The kinds. Each describes itself for the file of events. */
  sealed interface What {}

  /** It reports a new ledger as its latest validated one. */
  record Validated(Hash id, long index) implements What {}

  /** Its stream has a validation, which the signature tells apart from a twin's. */
  record Heard(String key, Hash id, boolean full, String signature) implements What {}

  /** It reports a new state, such as "proposing", or a new number of peers. */
  record State(String state, int peers) implements What {}

  /** A client first handed it a transaction. */
  record Submitted(String tx) implements What {}

  /** It turned a transaction away, which the client then hands in again. */
  record Refused(String tx, String why) implements What {}

  /** The scenario stopped it. */
  record Stopped() implements What {}

  /** It answers again after a restart. */
  record Restarted() implements What {}
}
