package org.mcpttss;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Holds the arrows of docs/architecture.md. */
public class ArchitectureTest {
    private JavaClasses product;

    @BeforeClass
    void readClasses() {
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.mcpttss");
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "org.mcpttss." + name + "..")
                .toArray(String[]::new);
    }

    @DataProvider
    Object[][] layers() {
        return new Object[][] {
            {"result", "result"},
            {"input", "input"},
            {"message", "message crypto input result"},
            {"crypto", "crypto result"},
            {"table", "table message input result"},
            {"testcase", "testcase table profile message input result"},
            {"engine", "engine server testcase table profile message input result"},
            {"replay", "replay engine testcase message result"},
            {"report", "report message result"},
            {"referenceue", "referenceue body crypto result sipstack"},
        };
    }

    @Test(dataProvider = "layers")
    public void aPackageKnowsOnlyThoseBelowIt(String name, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                        com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage("org.mcpttss..")
                                .and(com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages(
                                        packages(allowed))))
                .check(product);
    }

    @Test
    public void packagesFormNoCycle() {
        slices().matching("org.mcpttss.(*)..").should().beFreeOfCycles().check(product);
    }

    @Test
    public void theEngineKnowsNoSocket() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("engine table testcase"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio.channels..")
                .check(product);
    }

    @Test
    public void onlyTheTransactionLayerAndTheReferenceUeUseJainSip() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("port.sip sipstack referenceue"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.sip..", "gov.nist..")
                .check(product);
    }

    @Test
    public void onlyTheCommandsPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli"))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(product);
    }

    @Test
    public void noStaticFieldCanChange() {
        noFields().that().areStatic().should().notBeFinal().check(product);
    }
}
