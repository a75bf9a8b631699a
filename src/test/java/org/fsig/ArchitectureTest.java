package org.fsig;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.LineReader;
import org.fsig.tagger.neural.Ranker;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.fsig";

    /** Each package, with its subpackages, and the others that it may use. */
    private static final Map<String, String> USES = Map.ofEntries(
            entry("base", ""),
            entry("automata", "base"),
            entry("regex", "base"),
            entry("document", "base automata"),
            entry("format", "base automata document"),
            entry("rules", "base automata regex document"),
            entry("parse", "base automata document rules"),
            entry("cg3", "base regex document"),
            entry("cfg", "base automata document rules parse"),
            entry("tagger", "base automata document rules parse cg3"),
            entry("training", "base automata document rules parse tagger"),
            entry("tools", "base automata document format rules parse cg3 cfg tagger training"),
            entry("run", "base automata document format rules parse cg3 cfg tagger training tools"),
            entry(API, "base automata document format rules parse cfg tagger tools run"),
            entry("workbench", "base automata document format rules parse cg3 cfg tagger tools run"),
            entry("lsp", "base document rules cg3 run"),
            entry("cli", "base automata document format rules parse cg3 cfg tagger training tools run workbench lsp"));

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fsig");

    private static String pattern(String name) {
        return name.equals(API) ? API : "org.fsig." + name + "..";
    }

    @Test
    void eachPackageUsesOnlyWhatIsListed() {
        classes()
                .should()
                .resideInAnyPackage(
                        USES.keySet().stream().map(ArchitectureTest::pattern).toArray(String[]::new))
                .check(MAIN);
        USES.forEach((user, used) -> {
            String[] forbidden = USES.keySet().stream()
                    .filter(other ->
                            !other.equals(user) && !List.of(used.split(" ")).contains(other))
                    .map(ArchitectureTest::pattern)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(user))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(MAIN);
        });
    }

    @Test
    void noPackagesUseEachOther() {
        slices().matching("org.fsig.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theTwoParsersAreIndependent() {
        slices().matching("org.fsig.parse.(*)").should().notDependOnEachOther().check(MAIN);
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
    void frontEndsLeaveAssemblyToRun() {
        noClasses()
                .that()
                .resideInAnyPackage(API, "org.fsig.cli..", "org.fsig.workbench..", "org.fsig.lsp..")
                .should()
                .callConstructorWhere(target(owner(belongToAnyOf(Ranker.class, org.fsig.tagger.Tagger.class))))
                .check(MAIN);
    }

    /** The run that records classes for the launcher writes a sample of its own, and the kernel unpacks its library. */
    @Test
    void onlyRunOpensFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.fsig.run..", "org.fsig.tagger.neural.kernel")
                .and()
                .doNotHaveSimpleName("CdsTrainingRun")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\.Files|io\\.(File|FileInputStream|FileReader|FileWriter"
                        + "|RandomAccessFile)|nio\\.channels\\.FileChannel|util\\.zip\\.ZipFile)")
                .orShould()
                .callConstructor(FileOutputStream.class, String.class)
                .orShould()
                .callMethod(Path.class, "toFile")
                .check(MAIN);
    }

    @Test
    void onlyRunPicksAFormat() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.fsig.run..", "org.fsig.format..")
                .should()
                .callMethod(org.fsig.format.Format.class, "guess", LineReader.class)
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
