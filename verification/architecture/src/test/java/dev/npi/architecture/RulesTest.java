package dev.npi.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.npi.combine.planted.Violations;
import dev.npi.core.planted.Entangled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.npi");
    private static final JavaClasses PLANTED = new ClassFileImporter().importClasses(Violations.class, Entangled.class);

    @ParameterizedTest
    @EnumSource
    void theProductKeepsTheRule(Rules rules) {
        assertThat(rules.rule.evaluate(PRODUCT).getFailureReport().getDetails()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aPlantedViolationBreaksIt(Rules rules) {
        assertThat(rules.rule.evaluate(PLANTED).getFailureReport().getDetails())
                .anyMatch(detail -> detail.contains(".planted."));
    }

    @Test
    void theScanSawEveryModule() throws Exception {
        assertThat(PRODUCT.stream().map(Rules::module).distinct())
                .containsExactlyInAnyOrderElementsOf(ModulesTest.published().stream()
                        .filter(module -> Boolean.getBoolean("npi.spark") || !module.equals("npi-spark"))
                        .map(module -> module.substring("npi-".length()).replace("-", ""))
                        .toList());
    }
}
