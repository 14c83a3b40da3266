package org.ripplespec.support.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The name that stands for standard output where an option takes one file to write. */
public final class StandardOutput {
  public static final Path PATH = Path.of("-");

  private StandardOutput() {}

  public static boolean isNamedBy(@Nullable Path path) {
    return PATH.equals(path);
  }
}
