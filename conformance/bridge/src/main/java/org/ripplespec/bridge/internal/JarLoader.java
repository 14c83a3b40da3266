package org.ripplespec.bridge.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/**
 * Loads a jar's classes. It turns {@code Runtime.halt} into {@code Runtime.exit}, which the kit
 * gets to hear of, so that it can name the place and close the run.
 */
final class JarLoader extends URLClassLoader {
  JarLoader(URL jar) {
    super(new URL[] {jar}, new KitOnly());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = in == null ? new byte[0] : in.readAllBytes();
      String constants = new String(bytes, ISO_8859_1);
      if (!constants.contains("\0\4halt") || !constants.contains("java/lang/Runtime")) {
        return super.findClass(name);
      }
      ClassWriter writer = new ClassWriter(0);
      SimpleRemapper exits = new SimpleRemapper(Opcodes.ASM9, "java/lang/Runtime.halt(I)V", "exit");
      new ClassReader(bytes).accept(new ClassRemapper(writer, exits), 0);
      byte[] changed = writer.toByteArray();
      return defineClass(name, changed, 0, changed.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    } catch (IllegalArgumentException tooNewForAsm) {
      return super.findClass(name);
    }
  }

  /** Shares the kit's own classes and hides its libraries, so the jar may bring other versions. */
  private static final class KitOnly extends ClassLoader {
    KitOnly() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return name.startsWith("org.ripplespec.")
          ? JarLoader.class.getClassLoader().loadClass(name)
          : super.findClass(name);
    }
  }
}
