package org.cashmatch.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
    void theLinearProgramAndItsSolversKnowNothingOfTablesOrBonds() {
        noClasses()
                .that()
                .resideInAnyPackage("..core.lp..", "..core.solver..", "..core.risk..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..core.table..", "..core.input..", "..core.fund..", "..core.result..")
                .check(CLASSES);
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
