package org.gatelab.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.Test;

/** Holds the packages to the order that docs/architecture.md gives. */
class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "base",
          "netlist",
          "structure",
          "ports",
          "sim",
          "logic",
          "gray.code",
          "gray.designs",
          "components",
          "format",
          "verify timing",
          "gray.compare",
          "catalog",
          "draw",
          "operations",
          "report",
          "flags",
          "web",
          "cli");

  /** The packages of the engines, provers, readers, writers, minimisers and the layout. */
  private static final Pattern WORKING =
      Pattern.compile(
          "org\\.gatelab\\.internal\\.(structure|sim|logic|format|verify|timing|gray\\.compare|draw\\.schematic)\\b.*");

  /** Classes in those packages that only hold or word results, or spell the JSON of a call. */
  private static final Set<String> PLAIN =
      Set.of("Trace", "StepLog", "Stimulus", "ComparisonFindings", "JsonInput", "JsonOutput");

  /** Members of other classes there that do no work. */
  private static final Set<String> TRIVIAL =
      Set.of("TermList.<init>", "Structure.depth", "InputSettings.argument");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Netlist.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "org.gatelab.internal." + name + "..").toArray(String[]::new);
  }

  private static Stream<String> from(int layer) {
    return LAYERS.stream().skip(layer).flatMap(row -> Stream.of(row.split(" ", -1)));
  }

  @Test
  void packagesImportOnlyFromEarlierLayers() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String own : LAYERS.get(layer).split(" ", -1)) {
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(own)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(from(layer).filter(name -> !name.equals(own))))
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyInternalPackageHasALayer() {
    noClasses()
        .that()
        .resideInAPackage("org.gatelab.internal..")
        .should()
        .resideOutsideOfPackages(packages(Stream.concat(from(0), Stream.of("gray"))))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("org.gatelab")
        .check(PRODUCT);
  }

  @Test
  void frontEndsLeaveTheWorkToOperations() {
    noClasses()
        .that()
        .resideInAnyPackage("org.gatelab", "..cli..", "..web..", "..flags..")
        .should()
        .accessTargetWhere(DescribedPredicate.describe("work is done", LayersTest::doesWork))
        .check(PRODUCT);
  }

  /** A data type may be made and read. Any other use of the working packages counts as work. */
  private static boolean doesWork(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    if (!WORKING.matcher(owner.getPackageName()).matches()
        || PLAIN.contains(owner.getSimpleName())) {
      return false;
    }
    // The public builder fills in a module itself; no other front end builds circuits.
    if (owner.getSimpleName().equals("ModuleDraft")
        && access.getOriginOwner().getPackageName().equals("org.gatelab")) {
      return false;
    }
    boolean isData =
        owner.isRecord()
            || owner.isEnum()
            || owner.isAssignableTo(Throwable.class)
            || (owner.isInterface() && owner.reflect().isSealed());
    if (access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget code) {
      boolean takesCircuit =
          !code.getName().equals("<init>")
              && code.getRawParameterTypes().stream()
                  .anyMatch(type -> type.isEquivalentTo(Netlist.class));
      boolean takesTime =
          code.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Budget.class));
      return takesCircuit
          || takesTime
          || !(isData || TRIVIAL.contains(code.getOwner().getSimpleName() + "." + code.getName()));
    }
    return false;
  }

  @Test
  void noTwoPackagesDependOnEachOther() {
    SlicesRuleDefinition.slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyFrontEndsNameFlags() throws IOException {
    Pattern flag = Pattern.compile("\"[^\"\\n]*(?<![\\w-])--[a-z]");
    Path internal = Path.of("src/main/java/org/gatelab/internal");
    try (Stream<Path> paths = Files.walk(internal)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (Stream.of("cli", "web", "flags").map(internal::resolve).noneMatch(file::startsWith)) {
          assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(flag);
        }
      }
    }
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }
}
