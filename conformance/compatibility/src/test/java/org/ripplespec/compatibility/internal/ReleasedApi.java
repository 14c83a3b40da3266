package org.ripplespec.compatibility.internal;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;

/**
 * Compares today's public classes with a release's, by japicmp. The release's are stored, so the
 * comparison needs neither the project's history nor a published artifact.
 */
final class ReleasedApi {
  private final String release;
  private final Path jar;
  private final ClassPool today = new ClassPool(true);

  ReleasedApi(String release) {
    this.release = release;
    this.jar =
        Path.of(System.getProperty("project.root"))
            .resolve("conformance/compatibility/src/test/resources/api-" + release + ".jar");
  }

  /** The classes of this build, which a test may alter before it asks for the breaks. */
  ClassPool today() {
    return today;
  }

  /** Each change that can stop a user's program from compiling or linking. */
  List<String> breaks() throws IOException, CannotCompileException, NotFoundException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    // Each side has its own class path, or the release's supertypes would be today's.
    options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(List.of(jar.toString()));
    options.setNewClassPath(
        List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    ClassPool released = new ClassPool(false);
    released.appendClassPath(jar.toString());
    return new JarArchiveComparator(options)
        .compare(archive(released, release), archive(today, "today")).stream()
            .flatMap(ReleasedApi::breaksOf)
            .toList();
  }

  /** Of the classes that the release had, those in a pool. A class that is new breaks nothing. */
  private JApiCmpArchive archive(ClassPool pool, String version)
      throws IOException, CannotCompileException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile released = new ZipFile(jar.toFile());
        ZipOutputStream copy = new ZipOutputStream(bytes)) {
      for (String name : released.stream().map(ZipEntry::getName).toList()) {
        CtClass type = pool.getOrNull(name.replace(".class", "").replace('/', '.'));
        if (type == null) {
          continue;
        }
        if (holdsCopyMethods(type.getName())) {
          // japicmp skips a package-private interface, though public ones inherit its methods.
          type.setModifiers(Modifier.setPublic(type.getModifiers()));
        }
        copy.putNextEntry(new ZipEntry(name));
        copy.write(type.toBytecode());
      }
    }
    return new JApiCmpArchive(bytes.toByteArray(), version, version);
  }

  private static boolean holdsCopyMethods(String type) {
    return type.startsWith("org.ripplespec.api.With");
  }

  private static Stream<String> breaksOf(JApiClass type) {
    String name = type.getFullyQualifiedName();
    List<String> breaks = new ArrayList<>();
    add(breaks, name, type);
    add(breaks, name, type.getSuperclass());
    type.getInterfaces().forEach(parent -> add(breaks, name, parent));
    type.getConstructors().forEach(constructor -> add(breaks, name + ".<init>", constructor));
    type.getFields().forEach(field -> add(breaks, name + "." + field.getName(), field));
    type.getMethods().stream()
        .filter(
            method -> !isNewCopyMethod(method) && !isNewInSealed(method) && !isNewDefault(method))
        .forEach(method -> add(breaks, name + "." + method.getName(), method));
    return Stream.concat(breaks.stream(), newDutiesFromSealed(type));
  }

  /** japicmp takes this for abstract if it overrides a method that is new and abstract. */
  private static boolean isNewDefault(JApiMethod method) {
    return method.getChangeStatus() == JApiChangeStatus.NEW
        && method.getjApiClass().getNewClass().orElseThrow().isInterface()
        && !Modifier.isAbstract(method.getNewMethod().orElseThrow().getModifiers());
  }

  /** No user can implement a sealed interface. */
  private static boolean isNewInSealed(JApiMethod method) {
    return method.getChangeStatus() == JApiChangeStatus.NEW
        && method.getjApiClass().getOldClass().filter(ReleasedApi::isSealed).isPresent();
  }

  /** A user can implement its open subtypes, though, and japicmp misses what those inherit. */
  private static Stream<String> newDutiesFromSealed(JApiClass type) {
    CtClass old = type.getOldClass().orElseThrow();
    if (!old.isInterface() || isSealed(old)) {
      return Stream.empty();
    }
    List<CtMethod> had = List.of(old.getMethods());
    return type.getNewClass().stream()
        .flatMap(today -> Stream.of(today.getMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> isSealed(method.getDeclaringClass()) && !had.contains(method))
        .map(method -> old.getName() + "." + method.getName() + ": ABSTRACT_METHOD_INHERITED");
  }

  private static boolean isSealed(CtClass type) {
    return type.getClassFile2().getAttribute("PermittedSubclasses") != null;
  }

  /** A value that gains a field with a default gains this too, and Immutables implements it. */
  private static boolean isNewCopyMethod(JApiMethod method) {
    return method.getChangeStatus() == JApiChangeStatus.NEW
        && holdsCopyMethods(method.getjApiClass().getFullyQualifiedName());
  }

  private static void add(List<String> breaks, String name, JApiCompatibility element) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }
}
