/** What is known of a validator list, whatever file it came from. */
@NullMarked
package org.ripplespec.analyze.internal.lists;

import org.jspecify.annotations.NullMarked;
