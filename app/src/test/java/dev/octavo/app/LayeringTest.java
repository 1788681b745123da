package dev.octavo.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    /** Each may use only those before it. */
    private static final List<String> MODEL_LAYERS = Stream.of(
                    "bytes", "document", "storage", "input", "literal", "search", "region", "format", "analysis")
            .map(name -> "dev.octavo.model." + name + "..")
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("/test/dev/"))
            .importPackages("dev.octavo");

    @Test
    void everyPackageOfTheModelIsALayer() {
        classes()
                .that()
                .resideInAPackage("dev.octavo.model..")
                .should()
                .resideInAnyPackage(MODEL_LAYERS.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < MODEL_LAYERS.size() - 1; layer++) {
            List<String> later = MODEL_LAYERS.subList(layer + 1, MODEL_LAYERS.size());
            noClasses()
                    .that()
                    .resideInAPackage(MODEL_LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later.toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void theExportedLibraryNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.octavo.model.bytes..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.octavo.model.bytes..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowReachesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.octavo.ui..")
                .and()
                .haveNameNotMatching("dev\\.octavo\\.app\\.(cli\\.WindowCommand|WindowRehearsal).*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "dev.octavo.ui..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.octavo.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
