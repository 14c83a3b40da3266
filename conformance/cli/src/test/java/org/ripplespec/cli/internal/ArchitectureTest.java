package org.ripplespec.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String CORE = "org.ripplespec.core..";
  private static final String API = "org.ripplespec.api..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.ripplespec");

  private static final Pattern IMPURE =
      Pattern.compile(
          "java\\.lang\\.(System(?!\\.arraycopy)|Runtime|Thread\\w*|Process\\w*|Class|Math\\.random|StrictMath\\.random)\\b.*"
              + "|java\\.util\\.(\\w*Random|UUID|Date|Calendar|Timer|Scanner|Locale\\.getDefault|IdentityHashMap|WeakHashMap|Collections\\.shuffle)\\b.*"
              + "|.*\\.(parallel|parallelStream|wait|notify|notifyAll)\\(.*");

  /** Each rule takes its subjects from a predicate, so that it can be shown to fail. */
  private static List<ArchRule> purity(DescribedPredicate<JavaClass> pure) {
    return List.of(
        classes()
            .that(pure)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                CORE,
                API,
                "java.lang",
                "java.lang.annotation",
                "java.lang.invoke",
                "java.lang.runtime",
                "java.math",
                "java.util",
                "java.util.function",
                "java.util.stream",
                "org.pcollections",
                "org.jspecify..",
                "org.immutables.value",
                ""),
        noClasses()
            .that(pure)
            .should()
            .accessTargetWhere(
                DescribedPredicate.<JavaAccess<?>>describe(
                    "reads a clock, chance or the machine",
                    access -> IMPURE.matcher(access.getTarget().getFullName()).matches())),
        fields().that().areDeclaredInClassesThat(pure).should().beFinal(),
        fields()
            .that(
                DescribedPredicate.<JavaField>describe(
                    "are static",
                    field ->
                        field.getModifiers().contains(JavaModifier.STATIC)
                            && !field.getModifiers().contains(JavaModifier.SYNTHETIC)))
            .and()
            .areDeclaredInClassesThat(pure)
            .should()
            .haveRawType(
                DescribedPredicate.describe("is immutable", ArchitectureTest::isImmutable)),
        noMethods()
            .that()
            .areDeclaredInClassesThat(pure)
            .should()
            .haveModifier(JavaModifier.SYNCHRONIZED));
  }

  private static boolean isImmutable(JavaClass type) {
    return type.isPrimitive()
        || (!type.isArray()
            && type.getName()
                .matches(
                    "org\\.(ripplespec|pcollections)\\..*|java\\.lang\\.String|java\\.math\\..*|java\\.util\\.Comparator"));
  }

  @Test
  void theCoreIsPure() {
    purity(JavaClass.Predicates.resideInAPackage(CORE)).forEach(rule -> rule.check(PRODUCT));
  }

  private static final class Impure {
    static final List<Long> SEEN = new ArrayList<>();
    private long last;

    synchronized boolean tick() {
      last = System.nanoTime();
      return SEEN.add(last) && Files.exists(Path.of("x"));
    }
  }

  @Test
  void everyPurityRuleCatchesAnImpureClass() {
    JavaClasses impure = new ClassFileImporter().importClasses(Impure.class);
    assertThat(purity(DescribedPredicate.alwaysTrue()))
        .allMatch(rule -> rule.evaluate(impure).hasViolation());
  }

  @ParameterizedTest
  @CsvSource({
    "api,''",
    "core,api",
    "crypto,api",
    "support,''",
    "simulator,api crypto support",
    "steps,api core crypto support simulator",
    "servers,api crypto support simulator steps"
  })
  void dependenciesPointTowardTheApi(String module, String allowed) {
    String own =
        "org\\.ripplespec\\.(?!(" + (module + " " + allowed).strip().replace(' ', '|') + ")\\.).*";
    noClasses()
        .that()
        .resideInAPackage("org.ripplespec." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(own)
        .check(PRODUCT);
  }

  @Test
  void theSimulatorKnowsNoCucumberAndThePaperNoRippled() {
    noClasses()
        .that()
        .resideInAPackage("..simulator..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.cucumber..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("..paper")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..rippled*..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheServersModuleOpensSockets() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ripplespec.servers..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(net|nio\\.channels)\\.(http\\..*|.*Socket.*|.*URLConnection|InetAddress)")
        .check(PRODUCT);
  }

  @Test
  void onlyThreePackagesArePublic() {
    classes()
        .should()
        .resideInAnyPackage(
            "..internal..", "org.ripplespec.api", "org.ripplespec.core", "org.ripplespec.junit")
        .check(PRODUCT);
  }
}
