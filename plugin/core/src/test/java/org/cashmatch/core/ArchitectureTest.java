package org.cashmatch.core;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CORE = "org.cashmatch.core";
    private static final List<String> EXPORTED = List.of(CORE + ".api", CORE + ".job", CORE + ".table");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(CORE);

    @Test
    void packagesFormNoCycle() {
        slices().matching(CORE + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theLossModelAndTheRiskMeasuresStandAlone() {
        mayUseOnly("lp", "job", "machine");
        mayUseOnly("risk", "job", "machine");
    }

    @Test
    void theSolverKnowsNothingOfBondsOrTables() {
        mayUseOnly("solver", "lp", "risk", "job", "machine", "text");
        mayUseOnly("solver.basis", "machine");
    }

    @Test
    void theSolverKnowsNothingOfDatesSettingsOrMessages() {
        noClasses()
                .that()
                .resideInAnyPackage(within("lp", "solver"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.time..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Setting.class)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(within("solver"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Message.class, InputException.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheSolversFrontIsUsedFromOutside() {
        noClasses()
                .that()
                .resideOutsideOfPackages(within("solver"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CORE + ".solver.*..")
                .check(CLASSES);
    }

    @Test
    void readersAndRateModelsKnowNothingOfTheLossModel() {
        mayUseOnly("input", "job", "machine", "table", "text");
        mayUseOnly("market", "input", "job", "machine", "table", "text");
    }

    @Test
    void theAssemblyKnowsNothingOfSolvers() {
        mayUseOnly("fund", "input", "market", "lp", "job", "machine", "table", "text");
    }

    private static void mayUseOnly(String user, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(within(user))
                .should()
                .dependOnClassesThat(resideInAPackage(CORE + "..")
                        .and(resideOutsideOfPackages(within(user)))
                        .and(resideOutsideOfPackages(within(used))))
                .check(CLASSES);
    }

    private static String[] within(String... packages) {
        return Arrays.stream(packages).map(name -> CORE + "." + name + "..").toArray(String[]::new);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, Long> counts = CLASSES.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info"))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        counts.values().removeIf(count -> count == 1);
        // InputReader.Result and Inspector.Result are exported, and so must stay.
        assertThat(counts).isEqualTo(Map.of("Result", 2L));
    }

    @Test
    void nodesThatRunSideBySideShareNoVariable() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    @Test
    void whatIsExportedNamesNothingThatIsNot() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> EXPORTED.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isHidden))
                .map(member -> member.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static boolean isHidden(JavaClass type) {
        return !type.getPackageName().startsWith("java.") && !EXPORTED.contains(type.getPackageName());
    }
}
