package io.tartandb;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those after it. */
    private static final List<String> STACK = List.of(
            "session",
            "exec",
            "plan",
            "function",
            "table",
            "column",
            "catalog",
            "sql",
            "tree",
            "pager",
            "sqlite",
            "io",
            "value");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.tartandb");

    @Test
    void packagesFormAOneWayStack() {
        List<String> above = new ArrayList<>(List.of("io.tartandb", "io.tartandb.entity"));
        for (String name : STACK) {
            String layer = "io.tartandb." + name + "..";
            noClasses()
                    .that()
                    .resideInAPackage(layer)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above.toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(ENGINE);
            above.add(layer);
        }
    }

    @Test
    void entitiesUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("io.tartandb.entity")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.tartandb\\.(?!entity\\.|value\\.[A-Z]|[A-Z]).*")
                .check(ENGINE);
    }

    @Test
    void onlyIoTouchesFilesAndThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.tartandb.io..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.lang\\.Thread|java\\.nio\\.file\\.Files|java\\.nio\\.channels\\..*|java\\.io\\.(RandomAccess)?File.*|java\\.util\\.concurrent\\..*(Executor|ForkJoin).*")
                .check(ENGINE);
    }

    @Test
    void whatWebAssemblyLacksIsAbsentOrInOneClass() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(AtomicReferenceArray|CompletableFuture|ConcurrentSkipListMap|StackOverflowError|Unsafe)")
                .check(ENGINE);
        noClasses()
                .that()
                .doNotHaveSimpleName("Intrinsics")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("VarHandle")
                .orShould()
                .callMethod(Math.class, "multiplyHigh", long.class, long.class)
                .check(ENGINE);
    }
}
