package dev.npi.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rules between modules. */
enum Rules {
    ONLY_CORE_IS_SHARED(
            classes().should(ArchCondition.from(describe("use only their own module and core", Rules::usesOnlyCore)))),
    CORE_STANDS_ALONE(noClasses()
            .that()
            .resideInAPackage("dev.npi.core..")
            .should()
            .dependOnClassesThat(resideInAPackage("dev.npi..").and(not(resideInAPackage("dev.npi.core.."))))),
    /** The reader's steps share its public enum of roles, which depends on nothing. */
    NO_CYCLES(slices().matching("dev.npi.(**)")
            .should()
            .beFreeOfCycles()
            .ignoreDependency(alwaysTrue(), HasName.Predicates.name("dev.npi.io.Role"))),
    NO_FOREIGN_TYPE_IS_EXPORTED(classes().should(exportOnlyOurTypes())),
    ONLY_THE_COMMAND_HAS_A_LOGGING_BACKEND(noClasses()
            .that()
            .resideOutsideOfPackage("dev.npi.cli..")
            .should()
            .dependOnClassesThat(
                    resideInAnyPackage("ch.qos.logback..", "java.util.logging..", "org.apache.logging.."))),
    ONLY_THE_COMMAND_HAS_STANDARD_STREAMS(noClasses()
            .that()
            .resideOutsideOfPackage("dev.npi.cli..")
            .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
            .orShould()
            .accessField(System.class, "in")),
    ONLY_THE_COMMAND_EXITS(noClasses()
            .that()
            .resideOutsideOfPackage("dev.npi.cli..")
            .should()
            .callMethod(System.class, "exit", int.class)
            .orShould()
            .callMethod(Runtime.class, "exit", int.class)),
    METHODS_TOUCH_NO_FILE(
            noClasses()
                    .that()
                    .resideInAnyPackage(methods())
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(
                            "java\\.nio\\.(file|channels)\\..*|java\\.io\\.(RandomAccess)?File.*|com\\.google\\.common\\.io\\..*")),
    METHODS_HAVE_NO_MUTABLE_STATIC_STATE(
            fields().that()
                    .areStatic()
                    .and()
                    .doNotHaveModifier(JavaModifier.SYNTHETIC)
                    .and()
                    .areDeclaredInClassesThat()
                    .resideInAnyPackage(methods())
                    .should()
                    .beFinal()
                    .andShould()
                    .notHaveRawType(
                            describe(
                                    "a mutable type",
                                    type -> type.isArray()
                                            || type.getName()
                                                    .matches(
                                                            "java\\.util\\.(concurrent\\..*|.*(Hash|Tree|Array|Linked).*|.*Random)|java\\.lang\\.StringBu.*"))));

    final ArchRule rule;

    Rules(ArchRule rule) {
        this.rule = rule;
    }

    /** Returns "core" for dev.npi.core.spi, or nothing for a class that is not ours. */
    static String module(JavaClass type) {
        return type.getPackageName().startsWith("dev.npi.")
                ? type.getPackageName().split("\\.")[2]
                : "";
    }

    private static String[] methods() {
        return Stream.of("core", "competingrisks", "censoring", "combine", "precedence", "forecast", "systems")
                .map(name -> "dev.npi." + name + "..")
                .toArray(String[]::new);
    }

    private static boolean usesOnlyCore(JavaClass type) {
        Set<String> allowed = new HashSet<>(List.of("", "core", module(type)));
        allowed.addAll(module(type).equals("cli") ? List.of("io", "report") : List.of());
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .allMatch(target -> allowed.contains(module(target))
                        && (module(target).equals(module(type))
                                || !target.getPackageName().endsWith(".internal")));
    }

    private static ArchCondition<JavaClass> exportOnlyOurTypes() {
        return new ArchCondition<>("have only Java's types and ours in exported signatures") {
            @Override
            public void check(JavaClass type, ConditionEvents events) {
                if (isExported(type)) {
                    signature(type)
                            .flatMap(part -> part.getAllInvolvedRawTypes().stream())
                            .filter(used ->
                                    !used.isPrimitive() && !used.getName().matches("(java|dev\\.npi)\\..*"))
                            .filter(used -> !(module(type).equals("spark")
                                    && used.getName().startsWith("org.apache.spark.")))
                            .forEach(used -> events.add(SimpleConditionEvent.violated(
                                    type, type.getName() + " exports " + used.getName())));
                }
            }
        };
    }

    private static boolean isExported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !module(type).equals("cli")
                && type.getEnclosingClass().map(Rules::isExported).orElse(true);
    }

    private static Stream<JavaType> signature(JavaClass type) {
        List<JavaType> parts = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(parts::add);
        parts.addAll(type.getTypeParameters());
        for (JavaMember member : type.getMembers()) {
            if (member.getModifiers().contains(JavaModifier.PUBLIC)
                    || member.getModifiers().contains(JavaModifier.PROTECTED)) {
                if (member instanceof JavaField field) {
                    parts.add(field.getType());
                } else if (member instanceof JavaCodeUnit code) {
                    parts.add(code.getReturnType());
                    parts.addAll(code.getParameterTypes());
                    parts.addAll(code.getExceptionTypes());
                }
            }
        }
        return parts.stream();
    }
}
