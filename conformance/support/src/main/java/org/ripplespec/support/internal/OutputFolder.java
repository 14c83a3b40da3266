package org.ripplespec.support.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.ripplespec.support.internal.Manifest.Entry;

/**
 * A folder of generated files. A manifest records each file's digest and command, so that a later
 * run replaces or removes only what the same command wrote and nobody has changed since.
 */
public final class OutputFolder {
  private final Path folder;
  private final String command;
  private final Map<String, Pending> files = new TreeMap<>();
  private final Map<String, Path> drafts = new TreeMap<>();

  /** Writes a file that is too large to hold in memory. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private interface Placing {
    void at(Path target) throws IOException;
  }

  private record Pending(String digest, Placing placing) {}

  /** Refuses at once a path that is no folder, so that no long run is wasted on it. */
  public OutputFolder(Path folder, String command) {
    if (folder.toString().isBlank()) {
      throw new InputException("the folder's name is empty");
    }
    if (StandardOutput.isNamedBy(folder)) {
      throw InputException.in(
          folder, "a folder cannot go to standard output; name one, such as ./out");
    }
    requireWritable(folder);
    this.folder = folder;
    this.command = command;
  }

  private static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      boolean itself = existing.equals(folder.toAbsolutePath());
      throw InputException.in(folder, (itself ? "" : existing + " ") + "is a file, not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw InputException.in(folder, "cannot write: permission denied");
    }
  }

  /** Refuses now, not at the commit, if one of these names is taken by a file that is not ours. */
  public OutputFolder reserve(Collection<String> names) {
    try {
      requireOurs(names, Manifest.read(folder));
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
    return this;
  }

  private void requireOurs(Collection<String> names, Set<Entry> known) throws IOException {
    for (String name : names) {
      requireWritable(folder.resolve(name).resolveSibling(""));
      Optional<InputException> obstacle = obstacle(name, known);
      if (obstacle.isPresent()) {
        throw obstacle.get();
      }
    }
  }

  private Optional<InputException> obstacle(String name, Set<Entry> known) throws IOException {
    Path target = folder.resolve(name);
    if (!Files.exists(target, NOFOLLOW_LINKS)
        || (Files.isRegularFile(target, NOFOLLOW_LINKS) && Files.size(target) == 0)) {
      return Optional.empty();
    }
    String digest = digestOnDisk(name);
    List<Entry> writers =
        known.stream()
            .filter(one -> one.name().equals(name) && one.digest().equals(digest))
            .toList();
    if (writers.isEmpty()) {
      return Optional.of(notOurs(target));
    }
    String other = writers.get(0).commands().replace("/", " or ");
    return writers.stream().anyMatch(one -> one.isOf(command))
        ? Optional.empty()
        : Optional.of(InputException.in(target, other + " wrote this file; choose another folder"));
  }

  /** Adds a file under a relative, slash-separated name. Nothing is written until commit. */
  public OutputFolder add(String name, String text) {
    return add(name, text.getBytes(UTF_8));
  }

  public OutputFolder add(String name, byte[] bytes) {
    String digest = HexFormat.of().formatHex(sha256().digest(bytes));
    files.put(inside(name), new Pending(digest, target -> AtomicFiles.write(target, bytes)));
    return this;
  }

  /**
   * Adds a file by way of a hidden draft, which {@link #commit} names or {@link #discard} removes.
   */
  public OutputFolder stream(String name, Source source) {
    Path draft = folder.resolve(inside(name)).resolveSibling(".ripple-spec-" + UUID.randomUUID());
    drafts.put(name, draft);
    draft.toFile().deleteOnExit();
    try {
      Files.createDirectories(draft.resolveSibling(""));
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
        source.writeTo(out);
      }
      files.put(name, new Pending(digest(draft), target -> Files.move(draft, target, ATOMIC_MOVE)));
    } catch (IOException e) {
      throw InputException.cannot("write", folder.resolve(name), e);
    }
    return this;
  }

  /** Removes the drafts that no commit has named. */
  public void discard() {
    try {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
      files.keySet().removeAll(drafts.keySet());
      drafts.clear();
    } catch (IOException e) {
      throw InputException.cannot("tidy", folder, e);
    }
  }

  /**
   * Writes every added file, or none if one would replace a file that is not ours, and removes what
   * else this command wrote before.
   */
  public void commit() {
    try {
      Set<Entry> known = Manifest.read(folder);
      requireOurs(files.keySet(), known);
      write(known, true);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  /** Removes nothing. If any name is taken, it only replaces those files that are ours. */
  public void amend() {
    try {
      Set<Entry> known = Manifest.read(folder);
      Set<String> taken = new HashSet<>();
      for (String name : files.keySet()) {
        obstacle(name, known).ifPresent(unused -> taken.add(name));
      }
      if (!taken.isEmpty()) {
        files
            .keySet()
            .removeIf(name -> taken.contains(name) || !Files.exists(folder.resolve(name)));
      }
      if (!files.isEmpty()) {
        write(known, false);
      }
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  private void write(Set<Entry> known, boolean removingStale) throws IOException {
    Set<Entry> written = new HashSet<>();
    files.forEach((name, file) -> written.add(new Entry(file.digest, command, name)));
    // Old and new are both listed while writing, so that an interrupted run can be repeated.
    known.addAll(written);
    Manifest.write(folder, known);
    for (Map.Entry<String, Pending> file : files.entrySet()) {
      file.getValue().placing.at(folder.resolve(file.getKey()));
    }
    known.removeIf(old -> files.containsKey(old.name()));
    for (Entry old : known) {
      if (!removingStale || !old.isOf(command)) {
        written.add(old);
      } else if (isInside(old.name()) && old.digest().equals(digestOnDisk(old.name()))) {
        Files.delete(folder.resolve(old.name()));
      }
    }
    Manifest.write(folder, written);
  }

  private String digestOnDisk(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file, NOFOLLOW_LINKS) ? digest(file) : "";
  }

  private static String digest(Path file) throws IOException {
    MessageDigest digest = sha256();
    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime has no SHA-256", e);
    }
  }

  private static String inside(String name) {
    if (!isInside(name)) {
      throw new IllegalArgumentException("not a name inside the folder: " + name);
    }
    return name;
  }

  private static boolean isInside(String name) {
    return name.matches("[\\w.@/-]+") && !name.startsWith("/") && !name.contains("..");
  }

  static InputException notOurs(Path file) {
    return InputException.in(
        file, "ripple-spec did not write this file, or it was changed; choose another folder");
  }
}
