package dev.tilewright.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shares the text of a Sokoban collection out among its boards: titles, authors, comments and saved solutions. */
final class SokobanNotes {
    static final String TITLE = "title";
    static final String SOLUTION = "solution";
    private static final String COMMENT = "comment";
    private static final String COLLECTION = "collection";
    private static final Pattern FIELD = Pattern.compile("(\\p{L}[\\p{L} -]{0,24}):(?!//)\\s*(.*)");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(level|puzzle|maze|no\\.?)?\\s*#?\\s*\\d+\\b.*");
    private static final Pattern SOLUTION_HEADING = Pattern.compile("(?i)(best )?solution\\b[^:]*(?::\\s*(.*))?");
    private static final Pattern MOVES = Pattern.compile("(?i)[lurd\\d()]*[lurd)]");

    private SokobanNotes() {}

    /**
     * The notes of each board, with its title under {@link #TITLE}.
     *
     * @param texts the lines before the first board, and then those after each board
     */
    static List<Map<String, String>> of(List<List<String>> texts) {
        int boards = texts.size() - 1;
        List<String> tail = texts.get(boards);
        boolean fieldsFollow = tail.stream().anyMatch(line -> isField(line, TITLE) || isField(line, "author"));
        boolean titlesFollow = boards > 1
                && texts.stream().skip(1).allMatch(text -> !text.isEmpty() && isBare(text.get(0)))
                && texts.stream().skip(1).allMatch(text -> lastParagraph(text) == 0);
        int[] cuts = texts.stream()
                .mapToInt(text -> titlesFollow ? text.size() : headingStart(text, fieldsFollow))
                .toArray();
        cuts[boards] = tail.size();
        Map<String, String> header = header(texts.get(0).subList(0, cuts[0]));
        List<Map<String, String>> notes = new ArrayList<>();
        for (int board = 0; board < boards; board++) {
            List<String> before = texts.get(board);
            Map<String, String> own = new HashMap<>();
            read(texts.get(board + 1).subList(0, cuts[board + 1]), titlesFollow, own);
            read(before.subList(cuts[board], before.size()), true, own);
            header.forEach(own::putIfAbsent);
            notes.add(Map.copyOf(own));
        }
        return notes;
    }

    /** Where the lines that belong to the next board begin: at its title, in the last paragraph before it. */
    private static int headingStart(List<String> text, boolean fieldsFollow) {
        int from = lastParagraph(text);
        int heading = text.size();
        for (int i = text.size() - 1; i >= from; i--) {
            String line = plain(text.get(i));
            if (SOLUTION_HEADING.matcher(line).matches() || (!fieldsFollow && isField(line, "comment-end"))) {
                return text.size();
            }
            if (isBare(line)
                    && NUMBERED.matcher(line).matches()
                    && !MOVES.matcher(line).matches()) {
                return i;
            }
            if (!fieldsFollow && isField(line, TITLE)) {
                heading = i;
            } else if (isBare(line)
                    && heading == text.size()
                    && text.subList(from, i).stream().noneMatch(above -> fieldsFollow && isField(above, COMMENT))) {
                heading = i;
            }
        }
        return heading;
    }

    private static int lastParagraph(List<String> text) {
        int end = text.size();
        while (end > 0 && text.get(end - 1).isEmpty()) {
            end--;
        }
        return text.subList(0, end).lastIndexOf("") + 1;
    }

    /** What the top of the file says of every board. */
    private static Map<String, String> header(List<String> lines) {
        Map<String, String> fields = new HashMap<>();
        read(lines, true, fields);
        String title = fields.remove(TITLE);
        if (title != null) {
            fields.putIfAbsent(COLLECTION, title);
        }
        fields.keySet().retainAll(Set.of(COLLECTION, "author", "copyright"));
        return fields;
    }

    private static void read(List<String> lines, boolean titled, Map<String, String> notes) {
        StringBuilder moves = null;
        StringJoiner comment = new StringJoiner("\n");
        boolean wantsTitle = titled;
        for (String raw : lines) {
            String line = plain(raw);
            Matcher solution = SOLUTION_HEADING.matcher(line);
            Matcher field = FIELD.matcher(line);
            if (solution.matches()) {
                // Of several saved solutions the first is kept.
                moves = moves == null ? new StringBuilder() : moves.append(' ');
                moves.append(
                        solution.group(2) != null
                                        && MOVES.matcher(solution.group(2)).matches()
                                ? solution.group(2)
                                : "");
            } else if (moves != null && MOVES.matcher(line).matches()) {
                moves.append(line);
            } else if (field.matches()) {
                String key = field.group(1).strip().toLowerCase(Locale.ROOT);
                if (key.equals(COMMENT) && !field.group(2).isEmpty()) {
                    comment.add(field.group(2));
                } else if (!field.group(2).isEmpty()) {
                    notes.putIfAbsent(key.intern(), field.group(2));
                }
            } else if (!line.isEmpty() && wantsTitle) {
                notes.putIfAbsent(TITLE, line);
                wantsTitle = false;
            } else if (!line.isEmpty()) {
                comment.add(line);
            }
        }
        if (comment.length() > 0) {
            notes.merge(COMMENT, comment.toString(), (after, before) -> before + "\n" + after);
        }
        if (moves != null && !moves.toString().isBlank()) {
            notes.putIfAbsent(SOLUTION, moves.toString().strip().replaceFirst(" .*", ""));
        }
    }

    private static boolean isBare(String line) {
        return !plain(line).isEmpty()
                && !FIELD.matcher(plain(line)).matches()
                && !SOLUTION_HEADING.matcher(plain(line)).matches();
    }

    private static boolean isField(String line, String key) {
        return plain(line).regionMatches(true, 0, key + ":", 0, key.length() + 1);
    }

    /** Without the marks that start a comment. */
    private static String plain(String line) {
        int start = line.startsWith("# ") ? 1 : 0;
        while (start < line.length() && (line.charAt(start) == ';' || line.charAt(start) == ':')) {
            start++;
        }
        return line.substring(start).strip();
    }
}
