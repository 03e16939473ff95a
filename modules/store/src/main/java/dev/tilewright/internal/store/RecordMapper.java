package dev.tilewright.internal.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row into a record whose components have the columns' names, in camel case. Jdbi's own mapper reflects on the
 * record afresh for every query, which costs more than most of our queries do.
 */
final class RecordMapper implements RowMapper<Object> {
    private interface Column {
        @Nullable
        Object read(ResultSet row) throws SQLException;
    }

    private final Constructor<?> constructor;
    private final List<Column> columns;

    RecordMapper(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        columns = Stream.of(components).map(RecordMapper::column).toList();
        try {
            constructor = type.getConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not public", e);
        }
    }

    @Override
    public Object map(ResultSet row, StatementContext context) throws SQLException {
        @Nullable Object[] values = new Object[columns.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = columns.get(i).read(row);
            values[i] = row.wasNull() ? null : value;
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Column column(RecordComponent component) {
        String name = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        Class<?> type = component.getType();
        if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            Stream.of(type.getEnumConstants())
                    .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
            return row -> constants.get(row.getString(name));
        }
        return switch (type.getSimpleName()) {
            case "String" -> row -> row.getString(name);
            case "int" -> row -> row.getInt(name);
            case "long", "Long" -> row -> row.getLong(name);
            case "double" -> row -> row.getDouble(name);
            case "boolean" -> row -> row.getBoolean(name);
            case "byte[]" -> row -> row.getBytes(name);
            default -> throw new IllegalArgumentException("No column can be read as " + component);
        };
    }
}
