/** Makes a finding as small and plain as it can be. Not public API. */
@NullMarked
package org.ripplespec.explore.internal.shrink;

import org.jspecify.annotations.NullMarked;
