/** The XRP Ledger's keys, signatures and manifests. */
@NullMarked
package org.ripplespec.analyze.internal.keys;

import org.jspecify.annotations.NullMarked;
