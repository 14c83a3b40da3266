/** What never changes in a node: its configuration, its parameters and its mechanisms. */
@NullMarked
package org.ripplespec.core.internal.rippled.setup;

import org.jspecify.annotations.NullMarked;
