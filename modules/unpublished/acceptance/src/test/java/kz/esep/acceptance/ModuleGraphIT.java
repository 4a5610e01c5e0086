package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** Holds the graph of modules that docs/architecture.md draws. */
class ModuleGraphIT {
    private static final String FORMATS = "formats";

    /** What each module may use. Any other package is that of a format module. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("core", "shaded"),
            Map.entry(FORMATS, "core"),
            Map.entry("export", "core"),
            Map.entry("orders", "core shaded"),
            Map.entry("reconcile", "core formats"),
            Map.entry("archive", "core reconcile"),
            Map.entry("desk", "core export orders reconcile archive"),
            Map.entry("cli", "core export orders reconcile archive desk"),
            Map.entry("generator", "core shaded"),
            Map.entry("gate", "core generator"),
            Map.entry("owner", "core shaded generator gate"),
            Map.entry("behaviour", "core export orders generator gate owner"),
            Map.entry("testkit", "core shaded"));

    private static final List<Dependency> BETWEEN_MODULES = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .withImportOption(location -> !location.contains("/kz/esep/shaded/"))
                    .importPackages("kz.esep")
                    .stream()
                    .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                    .filter(use -> use.getTargetClass().getPackageName().startsWith("kz.esep."))
                    .filter(use -> !module(use.getOriginClass()).equals(module(use.getTargetClass())))
                    .toList();

    private static String module(JavaClass type) {
        String name = type.getPackageName().split("\\.", -1)[2];
        if (type.getPackageName().matches("kz\\.esep\\.generator\\.(diff|release)")) {
            return "gate";
        }
        return MAY_USE.containsKey(name) || name.equals("shaded") ? name : FORMATS;
    }

    private static List<String> uses(BiPredicate<String, JavaClass> forbidden) {
        return BETWEEN_MODULES.stream()
                .filter(use -> forbidden.test(
                        module(use.getOriginClass()), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();
    }

    @Test
    void dependenciesPointOneWay() {
        assertThat(BETWEEN_MODULES.stream().map(use -> module(use.getOriginClass())))
                .containsAll(MAY_USE.keySet());
        assertThat(uses((from, to) -> !List.of(MAY_USE.get(from).split(" ", -1)).contains(module(to))))
                .isEmpty();
    }

    @Test
    void noModuleUsesAnothersInside() {
        assertThat(uses((from, to) -> to.getPackageName().contains(".internal")))
                .isEmpty();
    }

    @Test
    void generatedCodeUsesOnlyWhatIsKeptForEver() {
        assertThat(uses((from, to) ->
                        from.equals(FORMATS) && to.getPackageName().endsWith(".support")))
                .isEmpty();
    }

    @Test
    void noModuleUsesWhatIsDeprecated() {
        assertThat(uses((from, to) -> to.isAnnotatedWith(Deprecated.class))).isEmpty();
    }
}
