package dev.tilewright.internal.cli.reproduce;

import dev.tilewright.internal.cli.reproduce.partner.ReproducePartnerCommand;
import dev.tilewright.internal.cli.reproduce.pcgpt.ReproducePcgptCommand;
import dev.tilewright.internal.cli.reproduce.pcgrl.ReproducePcgrlCommand;
import dev.tilewright.internal.cli.reproduce.toad.ReproduceToadCommand;
import picocli.CommandLine.Command;

/** A subcommand for each paper. */
@Command(
        name = "reproduce",
        description = "Run a paper's experiments, and set the results beside the paper's.",
        synopsisSubcommandLabel = "PAPER",
        subcommands = {
            ReproducePcgrlCommand.class,
            ReproducePcgptCommand.class,
            ReproducePartnerCommand.class,
            ReproduceToadCommand.class,
        })
public final class ReproduceCommand {}
