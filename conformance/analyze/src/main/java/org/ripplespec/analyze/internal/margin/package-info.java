/** How many failures halt a list, and how many liars fork two. */
@NullMarked
package org.ripplespec.analyze.internal.margin;

import org.jspecify.annotations.NullMarked;
