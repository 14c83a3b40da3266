/** Writes the attacks as features that verify runs. */
@NullMarked
package org.ripplespec.analyze.internal.witness;

import org.jspecify.annotations.NullMarked;
