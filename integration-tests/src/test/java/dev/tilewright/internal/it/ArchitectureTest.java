package dev.tilewright.internal.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static JavaClasses product;

    @BeforeAll
    static void load() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.tilewright");
    }

    @Test
    void dependenciesPointOneWay() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("core", "formats", "models", "events", "store", "pipeline", "server", "cli")) {
            layers = layers.layer(module).definedBy(module(module));
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("core")
                .whereLayer("models")
                .mayOnlyAccessLayers("core")
                .whereLayer("events")
                .mayOnlyAccessLayers("core")
                .whereLayer("store")
                .mayOnlyAccessLayers("core")
                .whereLayer("pipeline")
                .mayOnlyBeAccessedByLayers("server", "cli")
                .whereLayer("server")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(product);
    }

    @Test
    void eachLibraryStaysInItsModule() {
        only("models", "ai.djl..");
        only("events", "org.apache.kafka..", "kafka..");
        only("store", "java.sql..", "javax.sql..", "org.jdbi..", "org.flywaydb..", "org.sqlite..");
        only("server", "io.vertx.ext.web..", "io.vertx.core.http..");
        only("cli", "picocli..");
    }

    @Test
    void rolesDoNotUseTheEventBusOrEachOther() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.vertx.core.eventbus..")
                .check(product);
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Verticle")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Verticle")
                .check(product);
    }

    @Test
    void onlyTheLibraryAndTheEventsAreOutsideInternal() {
        classes()
                .should()
                .resideInAnyPackage("dev.tilewright.internal..", "dev.tilewright.events", "dev.tilewright")
                .check(product);
    }

    private static void only(String module, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(module(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(product);
    }

    private static String module(String name) {
        return "dev.tilewright.internal." + name + "..";
    }
}
