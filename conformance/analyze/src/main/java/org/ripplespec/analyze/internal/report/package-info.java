/** The analysis as text, JSON and a page. */
@NullMarked
package org.ripplespec.analyze.internal.report;

import org.jspecify.annotations.NullMarked;
