package org.ripplespec.core.internal.rippled3.state;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.core.internal.rippled3.state.Held.Stamped;
import org.ripplespec.core.internal.tree.Branch;
import org.ripplespec.core.internal.tree.LastFew;

/** All of a node's state. Each rule maps one of these to the next. */
@Value.Immutable
public interface NodeState extends WithNodeState {
  Round round();

  NodeMap<LastFew<Seen<Message.Propose>>> recent();

  int lastProposers();

  long lastRoundTime();

  long lastClose();

  Signers signers();

  Signing signing();

  Held held();

  Chain chain();

  Pool pool();

  Trust trust();

  Sync sync();

  NodeMap<Hash> statuses();

  Optional<Hash> reported();

  Clock clock();

  /** A node that holds only ledger 0 and trusts nobody yet. */
  static NodeState initial(Branch zero, Setup setup) {
    return ImmutableNodeState.of(
        Round.open(zero, zero.id(), Mode.OBSERVING, 0, 0),
        NodeMap.empty(),
        0,
        setup.parameters().idleInterval(),
        0,
        Signers.none(),
        ImmutableSigning.of(false, Highest.NONE, Long.MIN_VALUE),
        ImmutableHeld.of(
            PersistentMap.<Hash, Branch>empty().plus(zero.id(), zero),
            PersistentSet.empty(),
            PersistentMap.empty(),
            0),
        ImmutableChain.of(zero, zero, Named.of(zero.ledger()), 0),
        ImmutablePool.of(PersistentSet.empty(), PersistentMap.empty(), PersistentMap.empty()),
        ImmutableTrust.of(setup.config().unl(), NodeSet.EMPTY, NodeSet.EMPTY, NodeMap.empty()),
        Sync.CONNECTED,
        NodeMap.empty(),
        Optional.empty(),
        new Clock(0, 0));
  }

  // The rest are short ways to reach into the parts.

  default boolean hasClosed() {
    return round().closing() != null;
  }

  default Closing closing() {
    return Objects.requireNonNull(round().closing(), "the node has not closed");
  }

  default NodeState withClosing(Closing closing) {
    return withRound(round().withClosing(closing));
  }

  default Position position() {
    return closing().position();
  }

  default NodeState withPosition(Position position) {
    return withClosing(closing().withPosition(position));
  }

  default NodeState withEachDispute(UnaryOperator<Dispute> change) {
    List<Dispute> disputes = closing().disputes();
    return disputes.isEmpty()
        ? this
        : withClosing(closing().withDisputes(disputes.stream().map(change).toList()));
  }

  default TxSet knownSet(Hash id) {
    return Objects.requireNonNull(round().known().get(id), "the set is not known");
  }

  default NodeState withKnown(Hash id, TxSet txns) {
    return withRound(round().withKnown(round().known().plus(id, txns)));
  }

  default NodeState withSet(Hash id, Stamped set) {
    return withHeld(held().withSets(held().sets().plus(id, set)));
  }

  default Branch heldLedger(Hash id) {
    return Objects.requireNonNull(held().ledgers().get(id), "a ledger came before its parent");
  }

  default NodeState withTallies(PersistentMap<Hash, Tally> tallies) {
    return withSigners(signers().withTallies(tallies));
  }
}
