package org.ripplespec.api.internal;

/** A way in which profiles differ. {@link Traits} says which profile has which. */
public enum Trait {
  /** A node boots from a branch, and can be restarted or given a new list or clock. */
  BOOTS,
  /** Messages name sets and ledgers by ID, and the kit fetches and executes them. */
  NAMES_BY_ID,
  /** Ledgers have a close time, on which the nodes vote. */
  CLOSE_TIMES,
  SIGNED_PROPOSALS,
  NEGATIVE_UNL,
  /** A validator is on its own UNL, whatever list it was given. */
  TRUSTS_ITSELF,
  /** A transaction that stays open is broadcast again, which makes up for lost gossip. */
  REPEATS_GOSSIP,
  /** A node can lose sync, and then sits rounds out. */
  OPERATING_MODES,
  /** Its page numbers its rules, such as E12, and does not amend the paper's lines. */
  NUMBERED_RULES
}
