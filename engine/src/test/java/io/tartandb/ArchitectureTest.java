package io.tartandb;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final List<String> STACK = List.of(
            "session",
            "exec",
            "plan",
            "search",
            "virtual",
            "function",
            "table",
            "column",
            "catalog",
            "sql",
            "tree",
            "pager",
            "sqlite",
            "memory",
            "io",
            "spi",
            "value",
            "jit");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .importUrl(Database.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesFormAOneWayStack() {
        List<String> layers = new ArrayList<>(List.of("io.tartandb.entity", "io.tartandb", "io.tartandb.extension"));
        STACK.forEach(name -> layers.add("io.tartandb." + name + ".."));
        assertOneWay(layers);
    }

    /** In each list, the first word is the package that holds the others, and a dot stands for that package itself. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pager archive . checkpoint follow write file log cache share page",
                "exec.batch . window aggregate join sort scan spill stage kernel key flow",
                "exec.row . aggregate compound join window access",
                "plan explain optimize.. bind .",
                "plan.optimize . engine access cost rule predicate",
                "table repair copy history feed . transaction statistics index.. row",
                "search . rtree fts5 fts4 foreign fulltext query index token",
                "tree hash . encoding large compression",
                "sql parser ast",
                "io temporary . lock"
            })
    void soDoThePartsOfAPackage(String order) {
        List<String> words = List.of(order.split(" "));
        String parent = "io.tartandb." + words.get(0);
        assertOneWay(words.stream()
                .skip(1)
                .map(part -> part.equals(".") ? parent : parent + "." + part)
                .toList());
    }

    @Test
    void indexMethodsLieBetweenTheRegistryAndTheInterface() {
        noClasses()
                .that()
                .resideInAPackage("io.tartandb.table.index")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.tartandb.table.index.*")
                .check(ENGINE);
        noClasses()
                .that()
                .resideInAPackage("io.tartandb.table.index.*")
                .and()
                .resideOutsideOfPackage("io.tartandb.table.index.registry")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.tartandb.table.index.registry")
                .check(ENGINE);
    }

    /** Asynchronous maintenance is not among them: it wraps the others, and has PRAGMAs and a background task of its own. */
    @Test
    void onlyTheRegistryKnowsAnIndexMethod() {
        for (String method : List.of("tree", "hash", "columnar")) {
            String home = "io.tartandb.table.index." + method;
            classes()
                    .that()
                    .resideInAPackage(home)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage(home, "io.tartandb.table.index.registry")
                    .check(ENGINE);
        }
    }

    /** Each layer may use only those after it. */
    private static void assertOneWay(List<String> layers) {
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
                    .check(ENGINE);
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
    void extensionsSeeOnlyValues() {
        noClasses()
                .that()
                .resideInAPackage("io.tartandb.extension")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.tartandb\\.(?!extension\\.|value\\.[A-Z]).*")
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
                        "java\\.lang\\.Thread|jdk\\.jfr\\..*|javax\\.management\\..*|java\\.nio\\.file\\.Files|java\\.nio\\.channels\\..*|java\\.io\\.(RandomAccess)?File.*|java\\.util\\.concurrent\\..*(Executor|ForkJoin).*")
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
                .and()
                .doNotHaveSimpleName("MappedMemory") // Only files on a disk reach it.
                .should()
                .dependOnClassesThat()
                .haveSimpleName("VarHandle")
                .orShould()
                .callMethod(Math.class, "multiplyHigh", long.class, long.class)
                .check(ENGINE);
    }
}
