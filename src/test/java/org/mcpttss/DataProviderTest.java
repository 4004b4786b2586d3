package org.mcpttss;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Maven finds the tests in a dry run, with no set-up method called. A test whose provider has no rows then is left out
 * without a word.
 */
public class DataProviderTest {
    @Test
    public void everyProviderHasRowsBeforeAnySetUp() throws ReflectiveOperationException {
        List<Method> providers = new ClassFileImporter()
                .withImportOption(new ImportOption.OnlyIncludeTests()).importPackages("org.mcpttss").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith(DataProvider.class))
                        .map(JavaMethod::reflect)
                        .toList();

        assertThat(providers).isNotEmpty();
        for (Method provider : providers) {
            provider.setAccessible(true);
            Object rows = provider.invoke(
                    provider.getDeclaringClass().getConstructor().newInstance());
            assertThat((Object[]) rows).as(provider.toString()).isNotEmpty();
        }
    }
}
