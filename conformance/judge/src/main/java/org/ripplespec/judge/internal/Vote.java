package org.ripplespec.judge.internal;

import org.ripplespec.api.Hash;

/**
 * A validation, as far as it is judged.
 *
 * @param time when it was signed, in milliseconds by the signer's clock
 */
record Vote(String validator, long number, Hash ledger, long time, boolean full) {}
