package org.ripplespec.core.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;

class TxIndexTest {
  /** Keeps only the given bits of the hash code, so that many IDs collide. */
  private record Colliding(int mask) implements Hasher {
    @Override
    public Hash txId(String text) {
      int number = Integer.parseInt(text);
      ByteBuffer id = ByteBuffer.allocate(Hash.LENGTH).putInt(number);
      return Hash.of(id.putInt(Hash.LENGTH - Integer.BYTES, (number * 0x9E3779B9) & mask).array());
    }

    @Override
    public Hash ledgerId(long seq, Hash parentId, TxSet txns) {
      throw new UnsupportedOperationException();
    }
  }

  @Property(seed = "5", tries = 60)
  void everyVersionHoldsExactlyWhatWasAdded(
      @ForAll @Size(max = 6) List<@IntRange(max = 200) Integer> batchSizes, @ForAll int mask) {
    List<Tx> txns =
        IntStream.range(0, 1_300).mapToObj(n -> Tx.of("" + n, new Colliding(mask))).toList();
    Map<Integer, TxIndex> bySize = new HashMap<>(Map.of(0, TxIndex.EMPTY));
    int size = 0;
    for (int batch : batchSizes) {
      bySize.put(size + batch, bySize.get(size).plusAll(txns.subList(size, size + batch)));
      size += batch;
    }
    bySize.forEach(
        (count, index) ->
            assertThat(txns.stream().filter(index::contains).toList())
                .isEqualTo(txns.subList(0, count)));
  }
}
