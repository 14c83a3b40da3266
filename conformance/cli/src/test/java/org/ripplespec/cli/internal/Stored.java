package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files that the releases wrote. Their README says how each was made. */
final class Stored {
  static final Path ROOT = Call.ROOT.resolve("conformance/cli/src/test/resources/stored");
  static final Path FIRST = ROOT.resolve("0.1.0");
  static final Path SECOND = ROOT.resolve("6fa3d9a");

  private Stored() {}

  /** The samples of a profile's formats, which come from the release that brought the profile. */
  static Path samples(String profile) {
    return profile.equals("rippled-3.0") ? SECOND : ROOT.resolve("v1");
  }

  static Path unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return folder;
  }

  /** All files under a folder, but for the kit's hidden list of them. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      List<Path> files =
          walk.filter(file -> Files.isRegularFile(file) && !file.endsWith(".ripple-spec-files"))
              .sorted()
              .toList();
      assertThat(files).isNotEmpty();
      return files;
    }
  }

  /** A line for each file under a folder, as {@code sha256sum} prints it. */
  static List<String> digests(Path folder) throws IOException, NoSuchAlgorithmException {
    List<String> lines = new ArrayList<>();
    for (Path file : files(folder)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream in = Files.newInputStream(file)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      String name = folder.relativize(file).toString().replace('\\', '/');
      lines.add(HexFormat.of().formatHex(digest.digest()) + "  " + name);
    }
    return lines;
  }
}
