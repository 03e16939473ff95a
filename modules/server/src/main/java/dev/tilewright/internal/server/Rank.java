package dev.tilewright.internal.server;

import java.util.Locale;

/** The roles of tokens, least first. Each may do all that those below it may. */
enum Rank {
    VIEWER,
    REVIEWER,
    DESIGNER,
    ADMIN,
    OPERATOR;

    static Rank of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    String word() {
        return Views.word(this);
    }
}
