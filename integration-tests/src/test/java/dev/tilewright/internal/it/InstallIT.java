package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to install, each under a path with spaces, and run from another folder through a link. */
class InstallIT {
    private static final Pattern COMMAND = Pattern.compile("\\./tilewright ([^`#\\n]*[^`#\\s])");

    /** What keeps the README's long commands short. */
    private static final Map<String, String> BRIEFLY = Map.of(
            "bootstrap", "--rounds 1 --per-round 2 --steps 30",
            "train", "--steps 2",
            "generate", "--raw",
            "serve", "--port 0");

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path folder;

    private static Path archive;

    @BeforeAll
    static void unpack() throws IOException {
        Path place = Files.createDirectories(folder.resolve("my programs"));
        Program.tool(place, "tar", "-xzf", Program.BUILT.resolve("tilewright-" + Program.VERSION + ".tar.gz"))
                .exitsWith(0);
        archive = place.resolve("tilewright-" + Program.VERSION);
    }

    @Test
    void theArchiveRunsEveryCommandOfTheReadme() throws IOException {
        Path desk = desk(archive.resolve("bin/tilewright"));
        List<String> commands = readmeCommands();

        assertThat(commands).hasSizeGreaterThan(8).anyMatch(command -> command.equals("serve"));
        commands.forEach(command -> run(desk, Map.of(), command));
        assertThat(desk.resolve("out/report.html")).isNotEmptyFile();
    }

    @Test
    void aFreshCloneBuildsItselfAndRunsTheFirstCommand() throws IOException {
        Assumptions.assumeTrue(Files.exists(Program.ROOT.resolve(".git")), "These sources are not a git repository");
        Program.tool(folder, "git", "clone", "--quiet", "file://" + Program.ROOT, "my clone")
                .exitsWith(0);
        Path desk = desk(folder.resolve("my clone/tilewright"));

        run(desk, Map.of(), readmeCommands().get(0));
        assertThat(desk.resolve("out/report.html")).isNotEmptyFile();
    }

    @Test
    void theNewestJavaHereRunsItWithoutAWarning() throws IOException {
        Path desk = desk(archive.resolve("bin/tilewright"));
        Map<String, String> java = Map.of("JAVA_HOME", newestJava().toString());

        assertThat(run(desk, java, readmeCommands().get(0)).err()).doesNotContain("WARNING");
    }

    @Test
    void theShellCompletesCommandsAndOptions() {
        String script =
                "source \"$0\"; COMP_WORDS=(tilewright generate --min); COMP_CWORD=2; COMP_LINE=${COMP_WORDS[*]};"
                        + " _complete_tilewright; echo ${COMPREPLY[*]}";

        assertThat(Program.tool(folder, "bash", "-c", script, archive.resolve("completion.bash"))
                        .exitsWith(0)
                        .out())
                .isEqualTo("--min-distance\n");
        assertThat(archive.resolve("bin/tilewright.cmd")).content().contains("\r\n");
    }

    private static List<String> readmeCommands() {
        return COMMAND.matcher(Program.read(Program.ROOT.resolve("README.md")))
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    private static Path desk(Path launcher) throws IOException {
        Path desk = Files.createTempDirectory(folder, "my levels");
        Files.createSymbolicLink(desk.resolve("tilewright"), desk.relativize(launcher));
        Files.createSymbolicLink(desk.resolve("examples"), archive.resolve("examples"));
        return desk;
    }

    private static Program run(Path desk, Map<String, String> environment, String command) {
        String name = command.split(" ", -1)[0];
        Map<String, String> variables = new HashMap<>(environment);
        // No class archive can be made there, which saves each install half a minute.
        variables.put("TILEWRIGHT_CACHE", "/dev/null/cache");
        variables.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        try (Program program = Program.run(
                desk,
                variables,
                List.of("sh", "-c", "exec ./tilewright " + command + " " + BRIEFLY.getOrDefault(name, "")))) {
            if (!name.equals("serve")) {
                return program.exitsWith(0);
            }
            new Api(program.link().resolve("/"), null, "default").get("/readyz").expect(200);
            return program;
        }
    }

    /** Of the JDKs that lie beside the one that runs the tests. */
    private static Path newestJava() throws IOException {
        Pattern major = Pattern.compile("JAVA_VERSION=\"(\\d+)");
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            return homes.filter(home -> Files.exists(home.resolve("release")))
                    .max(Comparator.comparingInt(home -> major.matcher(Program.read(home.resolve("release")))
                            .results()
                            .mapToInt(found -> Integer.parseInt(found.group(1)))
                            .sum()))
                    .orElseThrow();
        }
    }
}
