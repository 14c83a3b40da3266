package org.ripplespec.servers.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The least of a WebSocket's server side, since a library would double a stand-in's start. */
final class Frames {
  private final DataInputStream in;
  private final OutputStream out;

  Frames(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    in = new DataInputStream(socket.getInputStream());
    out = socket.getOutputStream();
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    String key = head.toString().replaceFirst("(?si).*Sec-WebSocket-Key: (\\S+).*", "$1");
    byte[] proof = digest("SHA-1", bytes(key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11"));
    out.write(
        bytes(
            "HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                + Base64.getEncoder().encodeToString(proof)
                + "\r\n\r\n"));
  }

  /** Null after anything but a whole text. */
  String read() throws IOException {
    if (in.readUnsignedByte() != 0x81) {
      return null;
    }
    int length = in.readUnsignedByte() & 0x7F;
    byte[] text = new byte[length == 126 ? in.readUnsignedShort() : length];
    byte[] mask = in.readNBytes(4);
    in.readFully(text);
    for (int i = 0; i < text.length; i++) {
      text[i] ^= mask[i % 4];
    }
    return new String(text, StandardCharsets.UTF_8);
  }

  /** Takes JSON with single quotes. */
  synchronized void write(String json) throws IOException {
    byte[] text = bytes(json.replace('\'', '"'));
    ByteBuffer frame = ByteBuffer.allocate(4 + text.length).put((byte) 0x81);
    if (text.length < 126) {
      frame.put((byte) text.length);
    } else {
      frame.put((byte) 126).putShort((short) text.length);
    }
    out.write(frame.put(text).array(), 0, frame.position());
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] digest(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
