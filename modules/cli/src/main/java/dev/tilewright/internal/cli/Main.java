package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.cli.reproduce.ReproduceCommand;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code tilewright} command. */
@Command(
        name = "tilewright",
        description = "A level factory for tile-based games.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            BootstrapCommand.class,
            ServeCommand.class,
            GenerateCommand.class,
            CheckCommand.class,
            RepairCommand.class,
            SuggestCommand.class,
            EvaluateCommand.class,
            ConvertCommand.class,
            TrainCommand.class,
            GamesCommand.class,
            ModelsCommand.class,
            ReproduceCommand.class,
            JobCommand.class,
            TeamCommand.class,
            TokenCommand.class,
            DeadLettersCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        prepareJvm();
        System.exit(commandLine(needed(arguments)).execute(arguments));
    }

    static void prepareJvm() {
        // Unless told so before its first class loads, DJL calls a cloud metadata address.
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    /** Reading a command's options takes picocli a while, so that is done only for the commands that may be asked about. */
    private static List<?> needed(String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (arguments.length == 1 && Set.of("--help", "-h", "--version", "-V").contains(first)) {
            return COMMANDS.stream().map(Main::heading).toList();
        }
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> !first.equals("help")
                        && command.getAnnotation(Command.class).name().equals(first))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static CommandSpec heading(Class<?> command) {
        Command about = command.getAnnotation(Command.class);
        CommandSpec spec = CommandSpec.create().name(about.name());
        spec.usageMessage().header(about.header()).description(about.description());
        return spec;
    }

    private static CommandLine commandLine(List<?> commands) {
        CommandLine root = new CommandLine(new Main());
        commands.forEach(root::addSubcommand);
        return root.setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, arguments) -> misuse(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> ExitCode.report(failure, command.getErr()));
    }

    private static int misuse(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        return ExitCode.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"tilewright " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
