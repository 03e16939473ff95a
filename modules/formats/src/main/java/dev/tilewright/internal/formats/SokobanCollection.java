package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the boards of a Sokoban text file from the words around them. */
final class SokobanCollection {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final int BOARDS_TO_TELL = 20;
    private static final long MAX_EXPANDED = 64L << 20;

    private final Source source;
    private final String symbols;
    private final Predicate<List<Line>> onBoard;
    private final List<List<String>> texts = new ArrayList<>();
    private List<String> text = new ArrayList<>();
    private List<Line> run = new ArrayList<>();
    private boolean inComment;
    private boolean wanted = true;
    private long expanded;

    private SokobanCollection(Source source, String symbols, Predicate<List<Line>> onBoard) {
        this.source = source;
        this.symbols = symbols;
        this.onBoard = onBoard;
    }

    /**
     * Hands over each board's rows, for as long as {@code onBoard} answers true.
     *
     * @return the lines before the first board, and then those after each board
     */
    static List<List<String>> scan(Source source, String symbols, Predicate<List<Line>> onBoard) {
        return new SokobanCollection(source, symbols, onBoard).scan();
    }

    /** Tells whether most of the first boards are unmistakably Sokoban. */
    static boolean looksLikeOne(Source source) {
        List<Boolean> sure = new ArrayList<>();
        scan(
                source,
                SokobanBoard.SYMBOLS,
                rows -> sure.add(SokobanBoard.isUnmistakable(rows)) && sure.size() < BOARDS_TO_TELL);
        return sure.contains(true) && 2 * Collections.frequency(sure, true) >= sure.size();
    }

    private List<List<String>> scan() {
        for (Iterator<Line> lines = source.lines().iterator(); wanted && lines.hasNext(); ) {
            take(lines.next());
        }
        endRun();
        texts.add(text);
        return texts;
    }

    private void take(Line line) {
        String content = line.text().strip();
        if (RunLength.encodesRows(content)) {
            String rows = RunLength.expand(content, source.at(line.number()));
            expanded += rows.length();
            if (expanded > MAX_EXPANDED) {
                throw new BadInput(
                        source.at(line.number()),
                        "the boards expand to more than " + MAX_EXPANDED + " cells. Split the file.");
            }
            rows.replace('|', '\n').lines().forEach(row -> run.add(new Line(line.number(), row)));
        } else if (isRow(content) || isDamagedRow(content)) {
            run.add(line);
        } else {
            endRun();
            inComment =
                    content.equalsIgnoreCase("Comment:") || (inComment && !content.isEmpty() && !content.contains(":"));
            text.add(content);
        }
    }

    /** Rules of dashes, banners of hashes and drawings inside a comment are text. Anything else is a board. */
    private void endRun() {
        List<String> rows = run.stream().map(row -> row.text().strip()).toList();
        boolean pieces = rows.stream()
                .anyMatch(row -> row.contains("@")
                        || (row.contains("$") && !WORD.matcher(row).find()));
        boolean drawn = rows.size() > 1
                && rows.stream().noneMatch(row -> WORD.matcher(row).find())
                && String.join("", rows).chars().distinct().count() > 1;
        boolean words = rows.stream().allMatch(row -> WORD.matcher(row).find());
        if (!words && (pieces || (drawn && !inComment))) {
            texts.add(text);
            text = new ArrayList<>();
            wanted = onBoard.test(run);
        }
        run = new ArrayList<>();
    }

    private boolean isRow(String content) {
        return !content.isEmpty() && content.chars().allMatch(symbol -> symbols.indexOf(symbol) >= 0);
    }

    /** A row with a typing mistake must be reported: read as text, it would cut its board in two. */
    private boolean isDamagedRow(String content) {
        if (content.length() > 2 && content.startsWith("#") && content.endsWith("#")) {
            return !run.isEmpty() || !WORD.matcher(content).find();
        }
        long known =
                content.chars().filter(symbol -> symbols.indexOf(symbol) >= 0).count();
        long solid =
                content.chars().filter(symbol -> "#@$".indexOf(symbol) >= 0).count();
        return !content.startsWith(";")
                && !WORD.matcher(content).find()
                && (solid > 1
                        ? 2 * known >= content.length()
                        : known >= Math.max(3, content.length() - 1) && !content.contains(" "));
    }
}
