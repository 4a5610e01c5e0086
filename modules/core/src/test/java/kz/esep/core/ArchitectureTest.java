package kz.esep.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the design that docs/architecture.md draws. */
class ArchitectureTest {
    private static final String INTERNAL = "kz.esep.core.internal";

    /** Each package may import only those before it. */
    private static final List<String> LAYERS = List.of(
            "finding",
            "plan",
            "decode",
            "parse",
            "tree",
            "recognise",
            "assemble",
            "check",
            "table",
            "bind",
            "pipeline");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("kz.esep.core");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> INTERNAL + "." + layer).toArray(String[]::new);
    }

    @Test
    void everyInternalClassIsInALayer() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + "..")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(CORE);
    }

    @Test
    void importsGoOneWay() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + "." + LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(CORE);
        }
    }

    @Test
    void onlyThePipelineJoinsTheReadingSideToTheCheckingSide() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("pipeline", "recognise", "assemble", "check")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("recognise", "assemble", "check")))
                .check(CORE);
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".check")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("recognise", "assemble")))
                .check(CORE);
    }

    @Test
    void theModelStandsAlone() {
        classes()
                .that()
                .resideInAPackage("kz.esep.core.model")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("kz.esep.core.model", "java..", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void noStageCallsTheEntryPoints() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Format.class, Formats.class)
                .check(CORE);
    }

    /** Whatever is public there must be kept for ever, so a helper goes to the package support. */
    @Test
    void theSpiGainsNoHelper() {
        assertThat(CORE.getPackage("kz.esep.core.spi").getClasses())
                .filteredOn(type -> type.getName().matches("[\\w.]+") && !type.isAnnotatedWith(Deprecated.class))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "Adapters",
                        "Check",
                        "Definition",
                        "FormatProvider",
                        "Intake",
                        "Message",
                        "Messages",
                        "Operators",
                        "Refusal",
                        "Scope",
                        "SourceReader");
    }

    @Test
    void theTablesShowNothingOfTheInside() {
        noClasses()
                .that()
                .resideInAPackage("kz.esep.core.table")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(INTERNAL + "..", "kz.esep.core.support")
                .check(CORE);
    }
}
