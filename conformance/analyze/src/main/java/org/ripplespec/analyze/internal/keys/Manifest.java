package org.ripplespec.analyze.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A master key's signed statement of its current signing key and its domain. */
public final class Manifest {
  /** In the order in which the XRP Ledger's binary format writes, and so signs, them. */
  private enum Field {
    VERSION(0x1010, 2),
    SEQUENCE(0x24, 4),
    MASTER_KEY(0x71, 0),
    SIGNING_KEY(0x73, 0),
    SIGNATURE(0x76, 0),
    DOMAIN(0x77, 0),
    MASTER_SIGNATURE(0x7012, 0);

    private final int code;

    /** Zero where a length byte comes first. */
    private final int width;

    Field(int code, int width) {
      this.code = code;
      this.width = width;
    }
  }

  private static final byte[] SIGNING_PREFIX = {'M', 'A', 'N', 0};
  private static final long REVOCATION = 0xFFFFFFFFL;
  private static final int MAX_ONE_BYTE_LENGTH = 192;
  private static final int MAX_DOMAIN_LENGTH = 128;
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");
  private static final Pattern DOMAIN =
      Pattern.compile("((?!-)[A-Za-z0-9-]{1,63}(?<!-)\\.)+[A-Za-z]{2,63}");

  private final Map<Field, byte[]> fields = new EnumMap<>(Field.class);

  /** The fields that the signatures cover, as they were written. */
  private final Map<Field, byte[]> signed = new EnumMap<>(Field.class);

  private final Key masterKey;
  private final List<String> objections = new ArrayList<>();

  private Manifest(byte[] bytes) {
    split(bytes);
    this.masterKey = Key.of(required(Field.MASTER_KEY));
  }

  /** Reads base64 or hex, and refuses a manifest unless the keys in it signed it. */
  public static Manifest read(String text) {
    List<String> objections = new ArrayList<>();
    Manifest manifest;
    if (HEX.matcher(text.strip()).matches()) {
      manifest = new Manifest(Encodings.hex(text.strip()));
      objections.add("it is in hex, not base64");
    } else {
      manifest = Encodings.readBase64(text, Manifest::new, objections::add);
    }
    if (!Arrays.equals(manifest.fields.getOrDefault(Field.VERSION, new byte[2]), new byte[2])) {
      throw new MalformedException("its version is not 0");
    }
    manifest.verify(manifest.masterKey, Field.MASTER_SIGNATURE, "master");
    if (!manifest.revokesMasterKey()) {
      manifest.verify(manifest.signingKey(), Field.SIGNATURE, "signing");
    }
    manifest.objections.addAll(objections);
    manifest.checkForm();
    return manifest;
  }

  public Key masterKey() {
    return masterKey;
  }

  /** Of one master key's manifests, the one with the highest sequence replaces the others. */
  public long sequence() {
    return Integer.toUnsignedLong(ByteBuffer.wrap(required(Field.SEQUENCE)).getInt());
  }

  public boolean revokesMasterKey() {
    return sequence() == REVOCATION;
  }

  public Optional<String> domain() {
    return Optional.ofNullable(fields.get(Field.DOMAIN)).map(bytes -> new String(bytes, UTF_8));
  }

  /** The key that signs for the master key. A revocation has none. */
  public Key signingKey() {
    return Key.of(required(Field.SIGNING_KEY));
  }

  /** Why rippled would refuse it, although its signatures are good. */
  public List<String> objections() {
    return List.copyOf(objections);
  }

  /** The rules of rippled's deserializeManifest. */
  private void checkForm() {
    if (fields.containsKey(Field.VERSION)) {
      objections.add("it spells out the default version");
    }
    if (domain().filter(name -> !isDomainName(name)).isPresent()) {
      objections.add("its domain is not a domain name");
    }
    if (revokesMasterKey()) {
      if (fields.containsKey(Field.SIGNING_KEY) || fields.containsKey(Field.SIGNATURE)) {
        objections.add("it is a revocation with a signing key");
      }
    } else if (signingKey().equals(masterKey)) {
      objections.add("its signing key is its master key");
    }
  }

  private static boolean isDomainName(String name) {
    return name.length() <= MAX_DOMAIN_LENGTH && DOMAIN.matcher(name).matches();
  }

  private void verify(Key key, Field signature, String role) {
    if (!Signatures.verify(key, signedBytes(), required(signature))) {
      throw new MalformedException("bad signature by its " + role + " key");
    }
  }

  private byte[] signedBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(SIGNING_PREFIX);
    signed.values().forEach(out::writeBytes);
    return out.toByteArray();
  }

  private byte[] required(Field field) {
    byte[] value = fields.get(field);
    if (value == null) {
      throw new MalformedException(
          "it has no " + field.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    return value;
  }

  private void split(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      while (in.hasRemaining()) {
        int start = in.position();
        Field field = nextField(in);
        byte[] value = new byte[field.width > 0 ? field.width : Byte.toUnsignedInt(in.get())];
        if (value.length > MAX_ONE_BYTE_LENGTH || fields.put(field, value) != null) {
          throw new MalformedException("a field is repeated or too long");
        }
        in.get(value);
        if (field != Field.SIGNATURE && field != Field.MASTER_SIGNATURE) {
          signed.put(field, Arrays.copyOfRange(bytes, start, in.position()));
        }
      }
    } catch (BufferUnderflowException e) {
      throw new MalformedException("it is truncated");
    }
  }

  private static Field nextField(ByteBuffer in) {
    int first = Byte.toUnsignedInt(in.get());
    // A field number above 15 does not fit beside the type, and takes a byte of its own.
    int code = (first & 0x0F) == 0 ? (first << 8 | Byte.toUnsignedInt(in.get())) : first;
    return Arrays.stream(Field.values())
        .filter(field -> field.code == code)
        .findFirst()
        .orElseThrow(() -> new MalformedException("it has a field that no manifest has"));
  }
}
