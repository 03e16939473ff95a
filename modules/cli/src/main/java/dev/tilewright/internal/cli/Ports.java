package dev.tilewright.internal.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a port number for picocli. */
final class Ports implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new TypeConversionException(
                    "\"" + text + "\" is not a port. Give 1 to 65535, or 0 for any free one.");
        }
        return Integer.valueOf(text);
    }
}
