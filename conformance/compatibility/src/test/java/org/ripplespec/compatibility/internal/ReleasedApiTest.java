package org.ripplespec.compatibility.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMethod;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The API keeps its promise, and the comparison is shown to tell a break from an addition. */
class ReleasedApiTest {
  private interface Edit {
    void apply(CtClass type) throws Exception;
  }

  private static List<String> breaksAfter(String type, Edit edit) throws Exception {
    ReleasedApi api = new ReleasedApi("0.1.0");
    edit.apply(api.today().get("org.ripplespec." + type));
    return api.breaks();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "6fa3d9a"})
  void aProgramWrittenAgainstAReleaseStillCompilesAndLinks(String release) throws Exception {
    assertThat(new ReleasedApi(release).breaks()).isEmpty();
  }

  @Test
  void whatOnlyTheSecondReleaseHadIsHeldToo() throws Exception {
    ReleasedApi api = new ReleasedApi("6fa3d9a");
    remove("closeTime").apply(api.today().get("org.ripplespec.api.ClosedLedger"));
    assertThat(api.breaks()).contains("org.ripplespec.api.ClosedLedger.closeTime: METHOD_REMOVED");
  }

  static Stream<Arguments> breaking() {
    return Stream.of(
        edit("api.Ledger", "METHOD_REMOVED", remove("of")),
        edit("api.WithLedger", "METHOD_REMOVED", remove("withSeq")),
        edit("api.ImmutableProposal$Builder", "METHOD_REMOVED", remove("time")),
        edit("api.Profile", "FIELD_REMOVED", type -> type.removeField(type.getField("RIPPLED"))),
        edit("api.Hasher", "METHOD_ADDED_TO_INTERFACE", addMethod(Modifier.ABSTRACT)),
        // Message has gained type() since, which a user's own Proposal would then lack.
        edit("api.Proposal", "ABSTRACT_METHOD_INHERITED", remove("type")),
        edit("api.Implementation", "METHOD_NOW_ABSTRACT", modify("name", Modifier.ABSTRACT)),
        edit("api.Effect$Send", "CLASS_NO_LONGER_PUBLIC", ReleasedApiTest::hide),
        edit("api.Event$Timeout", "INTERFACE_REMOVED", type -> type.setInterfaces(null)),
        edit(
            "core.Reference",
            "CONSTRUCTOR_REMOVED",
            type -> type.removeConstructor(type.getConstructor("()V"))),
        edit("junit.ConformanceTest", "METHOD_NOW_FINAL", modify("tags", Modifier.FINAL)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("breaking")
  void aBreakIsFound(String type, String change, Edit edit) throws Exception {
    assertThat(breaksAfter(type, edit)).anyMatch(it -> it.contains(type) && it.endsWith(change));
  }

  static Stream<Arguments> adding() {
    return Stream.of(
        edit("api.Profile", "a constant", ReleasedApiTest::addConstant),
        edit("api.Implementation", "a default method", addMethod(0)),
        edit("api.Hasher", "a default method", addMethod(0)),
        edit("api.WithValidation", "a copy method", addMethod(Modifier.ABSTRACT)),
        edit("junit.ConformanceTest", "a method", addMethod(0)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("adding")
  void anAdditionIsAllowed(String type, String addition, Edit edit) throws Exception {
    assertThat(breaksAfter(type, edit)).as(addition).isEmpty();
  }

  private static Arguments edit(String type, String change, Edit edit) {
    return Arguments.of(type, change, edit);
  }

  private static Edit remove(String method) {
    return type -> type.removeMethod(type.getDeclaredMethod(method));
  }

  private static Edit modify(String name, int modifier) {
    return type -> {
      CtMethod method = type.getDeclaredMethod(name);
      method.setModifiers(method.getModifiers() | modifier);
    };
  }

  private static Edit addMethod(int modifier) {
    return type -> {
      CtMethod method = CtNewMethod.make("public void added() {}", type);
      type.addMethod(method);
      method.setModifiers(Modifier.PUBLIC | modifier);
    };
  }

  private static void addConstant(CtClass type) throws Exception {
    CtField constant = new CtField(type, "ADDED", type);
    constant.setModifiers(type.getField("PAPER").getModifiers());
    type.addField(constant);
  }

  private static void hide(CtClass type) {
    type.setModifiers(Modifier.setPackage(type.getModifiers()));
  }
}
