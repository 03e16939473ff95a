package dev.tilewright.internal.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Finds the tables in a CSV file, however a spreadsheet or a script saved it. */
final class CsvTables {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
    private static final Pattern WORD = Pattern.compile("\\p{L}.+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}([.,]\\d{1,20})?([eE]\\+?\\d{1,2})?");
    private static final int SAMPLE_LINES = 200;

    /** The cells are trimmed, and {@code used} of them come before the empty ones at the end. */
    record Row(int line, List<String> cells, int used) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean hasGap(int from) {
            return used > from && cells.subList(from, used).contains("");
        }
    }

    record Table(@Nullable String title, List<Row> rows) {}

    private CsvTables() {}

    /** Hands over each table. An empty line ends one of two rows or more; so does a row of empty cells, unless empty cells are tiles. */
    static void scan(Source source, Consumer<Table> onTable) {
        char separator = separator(source);
        Supplier<Stream<Row>> all = () -> StreamSupport.stream(source.lines().spliterator(), false)
                .filter(line -> !DECLARED.matcher(line.text()).matches())
                .map(line -> split(line, separator));
        int indent = all.get()
                .filter(row -> row.used() > 1)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        boolean gaps = all.get().anyMatch(row -> row.used() > 1 && row.hasGap(indent));
        boolean doubleSpaced = isDoubleSpaced(all.get());
        List<Row> rows = new ArrayList<>();
        String title = null;
        for (Iterator<Row> rest = Stream.concat(all.get(), Stream.of(new Row(0, List.of(), 0)))
                        .iterator();
                rest.hasNext(); ) {
            Row row = rest.next();
            boolean blank = row.used() == 0 && !(gaps && row.cells().size() > 1);
            boolean named = isTitle(row, rows.isEmpty());
            if (!blank && !named) {
                rows.add(new Row(
                        row.line(),
                        row.cells()
                                .subList(
                                        Math.min(indent, row.cells().size()),
                                        row.cells().size()),
                        Math.max(0, row.used() - indent)));
                continue;
            }
            if (rows.stream().anyMatch(held -> held.used() > 0)
                    && !(blank && (doubleSpaced || rows.size() == 1) && rest.hasNext())) {
                onTable.accept(new Table(title, withoutHeadings(rows, source)));
                rows = new ArrayList<>();
                title = null;
            }
            title = named
                    ? String.join(" ", row.cells()).replaceFirst("^[;#] ", "").strip()
                    : title;
        }
    }

    private static boolean isTitle(Row row, boolean first) {
        String cell = row.cell(0);
        return row.used() == 1
                ? cell.length() > 1
                        && (cell.startsWith("; ")
                                || (first && !NUMBER.matcher(cell).matches()))
                : first && row.used() == 2 && cell.contains(" ") && row.cells().size() == 2;
    }

    /** Line ends that were converted twice put an empty line after every row. */
    private static boolean isDoubleSpaced(Stream<Row> rows) {
        List<Row> first = rows.limit(SAMPLE_LINES).filter(row -> row.used() > 0).toList();
        return first.size() > 2
                && first.stream().skip(1).noneMatch(row -> isTitle(row, true))
                && IntStream.range(1, first.size())
                        .allMatch(i -> first.get(i).line() > first.get(i - 1).line() + 1);
    }

    /** Drops the numbering that pandas adds, and a row of column names over cells that have no words. */
    private static List<Row> withoutHeadings(List<Row> rows, Source source) {
        Row top = rows.get(0);
        List<Row> body = rows.subList(1, rows.size());
        if (body.isEmpty() || top.used() < 2) {
            return rows;
        }
        if (top.cell(0).isEmpty()
                && IntStream.range(1, top.used()).allMatch(x -> top.cell(x).equals(String.valueOf(x - 1)))
                && IntStream.range(0, body.size())
                        .allMatch(y -> body.get(y).cell(0).equals(String.valueOf(y)))) {
            source.notice("took the first row and column for numbering.");
            return body.stream()
                    .map(row -> new Row(
                            row.line(), row.cells().subList(1, row.cells().size()), row.used() - 1))
                    .toList();
        }
        if (top.cells().stream().anyMatch(WORD.asMatchPredicate())
                && top.cells().stream().noneMatch(NUMBER.asMatchPredicate())
                && top.cells().stream().limit(top.used()).distinct().count() == top.used()
                && body.stream().flatMap(row -> row.cells().stream()).noneMatch(WORD.asMatchPredicate())) {
            source.notice("took line " + top.line() + " for a heading.");
            return body;
        }
        return rows;
    }

    /** The declared one, or else the one that gives the most cells. */
    private static char separator(Source source) {
        List<Line> sample = StreamSupport.stream(source.lines().spliterator(), false)
                .filter(line -> !line.text().isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        Matcher declared =
                DECLARED.matcher(sample.isEmpty() ? "" : sample.get(0).text());
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        return SEPARATORS
                .chars()
                .mapToObj(symbol -> (char) symbol)
                .max(Comparator.comparingLong(symbol -> sample.stream()
                        .mapToLong(line -> split(line, symbol).cells().size())
                        .sum()))
                .orElseThrow();
    }

    private static Row split(Line line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        String text = line.text();
        boolean quoted = false;
        int used = 0;
        for (int i = 0; i <= text.length() && cells.size() <= Rows.MAX_CELLS; i++) {
            if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
                cells.add(tidied(cell.toString()));
                used = cells.get(cells.size() - 1).isEmpty() ? used : cells.size();
                cell.setLength(0);
            } else if (text.charAt(i) != '"') {
                cell.append(text.charAt(i));
            } else if (quoted && text.startsWith("\"\"", i)) {
                cell.append(text.charAt(i++));
            } else {
                quoted = !quoted;
            }
        }
        return new Row(line.number(), cells, used);
    }

    /** Spreadsheets and NumPy write 1 as 1.0 or 1.0e+00, and -1 with a true minus sign at times. */
    private static String tidied(String cell) {
        String text = cell.strip();
        String number = text.replace('\u2212', '-').replace(',', '.');
        return text.length() > 1 && NUMBER.matcher(number).matches()
                ? new BigDecimal(number).stripTrailingZeros().toPlainString()
                : text;
    }
}
