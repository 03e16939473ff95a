package dev.tilewright.internal.benchmarks;

import java.lang.management.ManagementFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The measurements behind the figures in the docs. JMH's own run with {@code -cp benchmarks.jar org.openjdk.jmh.Main}. */
@Command(
        name = "benchmarks",
        subcommands = {
            SpeedRun.class,
            RewardCases.class,
            SolveRun.class,
            RepairRun.class,
            FairnessRun.class,
            TasteRun.class,
            TurnRun.class,
            SoakRun.class,
            CommandLine.HelpCommand.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    /** The calling thread's CPU time so far, which other programs disturb less than they do the clock. */
    static double cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }
}
