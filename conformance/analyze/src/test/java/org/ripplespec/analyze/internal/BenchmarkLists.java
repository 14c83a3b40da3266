package org.ripplespec.analyze.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.support.internal.AtomicFiles;

/**
 * Writes 100 signed lists of 40 validators. Its arguments are the folder and the number of
 * validators from which each list draws.
 */
final class BenchmarkLists {
  private static final int LISTS = 100;
  private static final int SIZE = 40;

  private BenchmarkLists() {}

  public static void main(String[] args) {
    List<SampleSigner> pool =
        new ArrayList<>(SampleSigner.validators(1, Integer.parseInt(args[1])));
    Random random = new Random(1);
    for (int i = 1; i <= LISTS; i++) {
      Collections.shuffle(pool, random);
      String name = "publisher" + i + ".example";
      SampleSigner publisher =
          i % 2 == 0 ? SampleSigner.ed25519(name) : SampleSigner.secp256k1(name);
      ObjectNode list =
          publisher.version1(SampleSigner.content(i, "2060-01-01", pool.subList(0, SIZE)));
      AtomicFiles.write(Path.of(args[0], "list-%03d.json".formatted(i)), list.toString());
    }
  }
}
