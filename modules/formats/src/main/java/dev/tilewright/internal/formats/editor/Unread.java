package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.formats.Source;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what a level's file holds and its grid does not, to tell the user. */
public final class Unread {
    private static final int NAMED = 12;

    private final @Nullable Meaning meaning;
    private final Map<Piece, Boolean> known = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    public Unread(@Nullable Meaning meaning) {
        this.meaning = meaning;
    }

    /** Tells whether a piece counts in its cell's tile, and notes it if not. */
    public boolean counts(Piece piece) {
        return known.computeIfAbsent(piece, unseen -> {
            boolean counts = meaning == null || meaning.of(piece).isPresent();
            if (!counts) {
                names.add(piece.shown());
            }
            return counts;
        });
    }

    public void outside(Piece piece) {
        names.add(piece.shown() + " outside the level");
    }

    public void tell(Source source) {
        if (!names.isEmpty()) {
            source.notice("these are no tiles of the game, and count as decoration: "
                    + names.stream().limit(NAMED).collect(Collectors.joining(", "))
                    + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more." : "."));
        }
    }
}
