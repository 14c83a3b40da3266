package org.ripplespec.analyze.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.ripplespec.analyze.internal.Fixtures;

class KeyTest {
  @Property(seed = "1")
  void everySpellingIsOneKey(@ForAll @Size(32) byte[] point, @ForAll @IntRange(max = 2) int type) {
    byte prefix = new byte[] {(byte) 0xED, 2, 3}[type];
    Key key = Key.of(ByteBuffer.allocate(33).put(prefix).put(point).array());
    assertThat(List.of(key.base58(), key.hex(), key.hex().toLowerCase(Locale.ROOT)))
        .allSatisfy(spelling -> assertThat(Key.parse(spelling)).isEqualTo(key));
  }

  @Property(seed = "2")
  void oneWrongCharacterFailsTheChecksum(
      @ForAll int number, @ForAll @IntRange(min = 1, max = 51) int at) {
    char[] text = Fixtures.key(number).base58().toCharArray();
    text[at] = text[at] == 'x' ? 'y' : 'x';
    assertThatThrownBy(() -> Key.parse(new String(text))).hasMessageContaining("bad checksum");
  }

  @Test
  void refusesOtherKindsOfKeyWithoutRepeatingThem() {
    byte[] typed = ByteBuffer.allocate(34).put((byte) 29).put(Fixtures.key(1).bytes()).array();
    assertThatThrownBy(() -> Key.parse("04" + "11".repeat(32)))
        .hasMessageContaining("starts with ED, 02 or 03");
    assertThatThrownBy(() -> Key.parse(Base58.encode(typed)))
        .isInstanceOf(MalformedException.class)
        .hasMessageNotContaining(Base58.encode(typed).substring(0, 11));
  }
}
