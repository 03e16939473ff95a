package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paper's three ways for an agent to edit a map. */
public enum Representation {
    /** Is shown a random cell, and skips it or sets it. */
    NARROW(1),
    /** Moves left, up, right or down, or sets the cell under it. */
    TURTLE(4),
    /** Sets any cell. */
    WIDE(0);

    private final int passes;

    Representation(int passes) {
        this.passes = passes;
    }

    /** Null gives {@link #WIDE}. */
    public static Representation named(@Nullable String name) {
        return name == null
                ? WIDE
                : Stream.of(values())
                        .filter(known -> known.toString().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                "There is no representation \"" + name + "\". Choose narrow, turtle or wide."));
    }

    /** How many of its actions set no tile. They are numbered first. */
    int passes() {
        return passes;
    }

    int actions(int cells, int tiles) {
        return this == WIDE ? cells * tiles : passes + tiles;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
