/** What a rippled-3.0 node remembers, under the names that docs/rippled-3.0.md gives it. */
@NullMarked
@StateStyle
package org.ripplespec.core.internal.rippled3.state;

import org.jspecify.annotations.NullMarked;
import org.ripplespec.core.internal.common.StateStyle;
