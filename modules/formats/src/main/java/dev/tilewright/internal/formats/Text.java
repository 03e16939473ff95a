package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The one place that turns a user's bytes into text, however an editor saved them. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final int SAMPLE = 4096;

    private Text() {}

    /** The whole text, with {@code \n} after each line. */
    public static String decode(byte[] content, String fileName) {
        return reader(content, fileName).lines().map(line -> line + "\n").collect(Collectors.joining());
    }

    static BufferedReader reader(byte[] content, String fileName) {
        return new BufferedReader(
                new Tidied(new InputStreamReader(new ByteArrayInputStream(content), charset(content, fileName))));
    }

    /** As {@link #reader}, but drops nothing after the byte-order mark. */
    static BufferedReader exactReader(byte[] content, String fileName) {
        int mark = startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        return new BufferedReader(new InputStreamReader(
                new ByteArrayInputStream(content, mark, content.length - mark), charset(content, fileName)));
    }

    /** Skips the blank lines or the title above a document, and returns how many lines they were. */
    static int skipTo(char start, BufferedReader text) throws IOException {
        int lines = 0;
        text.mark(1);
        for (int next = text.read(); next >= 0 && next != start; next = text.read()) {
            lines += next == '\n' ? 1 : 0;
            text.mark(1);
        }
        text.reset();
        return lines;
    }

    /** The code page that an XML declaration names, or else that of Western Windows. */
    private static Charset codePage(byte[] content) {
        Matcher declared = DECLARED.matcher(new String(content, 0, Math.min(content.length, SAMPLE), WINDOWS));
        boolean usable = declared.find()
                && !declared.group(1).matches("(?i)utf.*|iso-8859-1|us-ascii")
                && Charset.isSupported(declared.group(1));
        return usable ? Charset.forName(declared.group(1)) : WINDOWS;
    }

    private static Charset charset(byte[] content, String fileName) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0) || startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // UTF-16 without a mark shows in its zeros: level files are mostly ASCII.
        int sample = Math.min(content.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return isUtf8(content) ? UTF_8 : codePage(content);
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        throw new BadInput(fileName + ": is not a text file. Unpack it if it is an archive, or save it as plain text.");
    }

    /** Windows-1252 hardly ever forms a UTF-8 sequence, so a stray byte among valid ones does not decide it. */
    private static boolean isUtf8(byte[] content) {
        CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer scratch = CharBuffer.allocate(SAMPLE);
        long balance = 0;
        CoderResult result;
        do {
            result = decoder.decode(bytes, scratch.clear(), true);
            for (int i = 0; i < scratch.position(); i++) {
                balance += scratch.get(i) == 0xFFFD ? -1 : scratch.get(i) > 127 ? 1 : 0;
            }
        } while (result.isOverflow());
        return balance >= 0;
    }

    private static boolean startsWith(byte[] content, int... mark) {
        return content.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> content[i] == (byte) mark[i]);
    }

    /**
     * Drops byte-order marks, which joined files have in the middle too, and DOS's end mark. Turns the no-break
     * spaces of text copied from a web page into blanks.
     */
    private static final class Tidied extends FilterReader {
        Tidied(Reader raw) {
            super(raw);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int kept = 0;
            while (kept == 0 && length > 0) {
                int count = in.read(buffer, offset, length);
                if (count < 0) {
                    return count;
                }
                for (int i = offset; i < offset + count; i++) {
                    if (buffer[i] != 0xFEFF && buffer[i] != 0x1A) {
                        buffer[offset + kept++] = buffer[i] == 0xA0 ? ' ' : buffer[i];
                    }
                }
            }
            return kept;
        }
    }
}
