/**
 * Makes plans: at random, or by small changes to those that reached rare states. Not public API.
 */
@NullMarked
package org.ripplespec.explore.internal.vary;

import org.jspecify.annotations.NullMarked;
