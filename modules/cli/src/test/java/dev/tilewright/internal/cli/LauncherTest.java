package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher, with stand-ins for the JDK and Maven that only give their versions. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void aMissingJdkGetsOneLine() throws Exception {
        assertThat(launch()).hasLineCount(1).contains("needs a JDK, 17 or later");
    }

    @Test
    void anOldJdkIsNamed() throws Exception {
        tool("java", "echo 'openjdk version \"1.8.0_402\"' >&2");

        assertThat(launch()).hasLineCount(1).contains("17 or later", "1.8.0_402");
    }

    @Test
    void anOldMavenIsNamed() throws Exception {
        tool("java", "[ $1 = -version ] && echo 'openjdk version \"21\" 2023-09-19' >&2 || echo jdk.compiler@21");
        tool("mvn", "echo 'Apache Maven 3.6.3'");

        assertThat(launch()).hasLineCount(1).contains("Maven 3.8 or later", "3.6.3");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private String launch() throws Exception {
        Path launcher =
                Files.copy(Path.of(System.getProperty("tilewright.root"), "tilewright"), folder.resolve("tilewright"));
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", launcher.toString(), "--help").redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":/usr/bin:/bin");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isEqualTo(3);
        return output;
    }
}
