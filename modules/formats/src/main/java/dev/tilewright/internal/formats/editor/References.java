package dev.tilewright.internal.formats.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Paths as editors write them: with forward slashes, and relative to the file that holds them. Never reads the disk. */
public final class References {
    /** A drive, a URL or one of Tiled's built-in files. */
    private static final Pattern FIXED = Pattern.compile("(?s)(/|[A-Za-z]*:).*");

    private References() {}

    public static boolean isAbsolute(String path) {
        return FIXED.matcher(path).matches();
    }

    /** The path that a reference in the file {@code holder} leads to. */
    public static String resolve(String holder, String reference) {
        String path = reference.replace('\\', '/');
        if (isAbsolute(path)) {
            return path;
        }
        List<String> parts = new ArrayList<>();
        for (String part : (holder.substring(0, holder.lastIndexOf('/') + 1) + path).split("/", -1)) {
            String last = parts.isEmpty() ? ".." : parts.get(parts.size() - 1);
            if (part.equals("..") && !last.equals("..")) {
                if (!last.isEmpty()) {
                    parts.remove(parts.size() - 1);
                }
            } else if (!part.equals(".") && (!part.isEmpty() || parts.isEmpty())) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** The reference that leads from a file to a path. */
    public static String from(String file, String target) {
        List<String> here = List.of(file.split("/", -1));
        List<String> there = List.of(target.split("/", -1));
        if ((isAbsolute(file) || isAbsolute(target)) && !here.get(0).equals(there.get(0))) {
            return target;
        }
        int shared = 0;
        while (shared < Math.min(here.size(), there.size()) - 1
                && here.get(shared).equals(there.get(shared))) {
            shared++;
        }
        return "../".repeat(here.size() - 1 - shared) + String.join("/", there.subList(shared, there.size()));
    }

    public static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    public static String stem(String path) {
        return fileName(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
