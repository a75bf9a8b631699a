package org.fsig;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fsig.tagger.neural.Ranker;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.fsig";

    /** A package may use those before it. */
    private static final List<String> LAYERS = List.of(
            "io",
            "automata",
            "rules",
            "sentence",
            "parse",
            "text",
            "morphology",
            "cg3",
            "treebank",
            "ranking",
            "dependency",
            "tagger",
            "eval",
            "cfg",
            "format",
            "batch",
            "diagnosis",
            "find",
            "filter",
            "wiring",
            API,
            "workbench",
            "cli");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fsig");

    private static String[] packages(int from, int to) {
        return LAYERS.subList(from, to).stream()
                .map(layer -> layer.equals(API) ? API : "org.fsig." + layer + "..")
                .toArray(String[]::new);
    }

    @Test
    void dependenciesRunOneWay() {
        classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(MAIN);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layer, layer + 1))
                    .check(MAIN);
        }
        slices().matching("org.fsig.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theTwoParsersAreIndependent() {
        slices().matching("org.fsig.parse.(*)").should().notDependOnEachOther().check(MAIN);
    }

    @Test
    void runTimeCodeDoesNotNeedTrainingCode() {
        noClasses()
                .that()
                .resideInAPackage("org.fsig.ranking")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.fsig.ranking.training..")
                .check(MAIN);
    }

    @Test
    void noTwoInternalClassesShareASimpleName() {
        Set<String> seen = new HashSet<>();
        List<String> repeated = MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getPackageName().equals(API))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info") && !seen.add(name))
                .toList();
        assertEquals(List.of(), repeated);
    }

    @Test
    void frontEndsLeaveAssemblyToTheWiring() {
        noClasses()
                .that()
                .resideInAnyPackage(API, "org.fsig.cli..", "org.fsig.workbench..")
                .should()
                .callConstructorWhere(target(owner(belongToAnyOf(Ranker.class, org.fsig.tagger.Tagger.class))))
                .check(MAIN);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fsig.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(MAIN);
    }
}
