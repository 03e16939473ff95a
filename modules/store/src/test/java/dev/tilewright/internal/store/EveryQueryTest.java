package dev.tilewright.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls every method of every repository with made-up arguments, so that no SQL suits only one of the databases. */
class EveryQueryTest {
    private static final String TEXT = Teams.DEFAULT;

    @ParameterizedTest
    @EnumSource
    void theDatabaseTakesEveryStatement(Engines engine, @TempDir Path folder) {
        List<String> refused = new ArrayList<>();
        int tried = 0;
        try (Database database = Database.at(engine.fresh(folder))) {
            for (Method repository : publicMethods(Tables.class)) {
                for (Method query : publicMethods(repository.getReturnType())) {
                    tried++;
                    try {
                        database.change(tables -> call(query, call(repository, tables)));
                    } catch (RuntimeException e) {
                        if (!isAboutTheRows(e)) {
                            refused.add(query + ": " + e);
                        }
                    }
                }
            }
        }
        assertThat(refused).isEmpty();
        assertThat(tried).isGreaterThan(100);
    }

    /** The statement was understood, and a row that it needed was not there, or was there already. */
    private static boolean isAboutTheRows(RuntimeException failure) {
        return String.valueOf(failure.getMessage())
                .matches(
                        "(?s).*(SQLITE_CONSTRAINT_(FOREIGNKEY|PRIMARYKEY|UNIQUE)|violates (foreign key|unique)|Expected one element, but found none).*");
    }

    private static List<Method> publicMethods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && !method.getName().matches("sql|equals|hashCode|toString"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private static Object call(Method method, Object target) {
        try {
            return method.invoke(
                    target,
                    Stream.of(method.getGenericParameterTypes())
                            .map(EveryQueryTest::sample)
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static Object sample(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            return parts.length == 2 ? Map.of(sample(parts[0]), sample(parts[1])) : List.of(sample(parts[0]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return plain.getEnumConstants()[0];
        }
        if (plain.isRecord()) {
            return sampleRecord(plain);
        }
        return switch (plain.getSimpleName()) {
            case "String" -> TEXT;
            case "int", "Integer" -> (Object) 1;
            case "long", "Long" -> (Object) 1L;
            case "double", "Double" -> (Object) 1.0;
            case "boolean" -> true;
            case "byte[]" -> new byte[] {1};
            default -> throw new AssertionError("No sample of " + plain);
        };
    }

    private static Object sampleRecord(Class<?> type) {
        RecordComponent[] parts = type.getRecordComponents();
        try {
            return type.getConstructor(
                            Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(Stream.of(parts)
                            .map(part -> sample(part.getGenericType()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }
}
