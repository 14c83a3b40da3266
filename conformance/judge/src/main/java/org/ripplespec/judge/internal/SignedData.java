package org.ripplespec.judge.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.Optional;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.Signatures;
import org.xrpl.xrpl4j.codec.binary.XrplBinaryCodec;

/** Checks a line's {@code data}: the validation in the ledger's binary format, as it was signed. */
final class SignedData {
  /** "VAL" and a zero byte. */
  private static final String SIGNING_PREFIX = "56414C00";

  private static final int FULL = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private SignedData() {}

  /** Why the data does not show that the key signed this vote, if it does not. */
  static Optional<String> objection(String data, Key signer, Vote vote) {
    try {
      ObjectNode fields = (ObjectNode) JSON.readTree(XrplBinaryCodec.getInstance().decode(data));
      byte[] signature = HexFormat.of().parseHex(fields.remove("Signature").asText());
      String signed = SIGNING_PREFIX + XrplBinaryCodec.getInstance().encode(fields.toString());
      if (!Signatures.verify(signer, HexFormat.of().parseHex(signed), signature)) {
        return Optional.of("the signature is wrong");
      }
      return says(fields, vote)
          ? Optional.empty()
          : Optional.of("the line differs from its signed data");
    } catch (JsonProcessingException | RuntimeException | StackOverflowError anyFaultOfTheFormat) {
      return Optional.of("the data is no signed validation");
    }
  }

  private static boolean says(JsonNode fields, Vote vote) {
    return fields.path("LedgerSequence").asLong(-1) == vote.number()
        && fields.path("LedgerHash").asText().equalsIgnoreCase(vote.ledger().hex())
        && fields.path("SigningTime").asLong(-1) * 1_000 == vote.time()
        && ((fields.path("Flags").asLong() & FULL) != 0) == vote.full();
  }
}
