package org.ripplespec.servers.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.ripplespec.support.internal.InputException;

/** The folders in which servers run. */
final class Folders {
  private Folders() {}

  /** Only its owner may read it. */
  static Path temporary() {
    try {
      return Files.createTempDirectory("ripple-spec-servers-").toAbsolutePath();
    } catch (IOException e) {
      throw InputException.cannot("write", System.getProperty("java.io.tmpdir"), e);
    }
  }

  static Path create(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  static void append(Path file, String line) {
    try {
      Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  /** As far as it can: what stays behind in a temporary folder changes no verdict. */
  static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException goneOrNotOurs) {
      return;
    }
  }
}
