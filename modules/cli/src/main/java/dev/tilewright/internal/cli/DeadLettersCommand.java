package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.events.DeadLetter;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.events.DeadLetters;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dead-letters",
        synopsisSubcommandLabel = "COMMAND",
        description =
                "List and replay the Kafka records that were given up on. For the operator: it talks to Kafka itself.")
final class DeadLettersCommand {
    @Spec
    private CommandSpec spec;

    @Command(description = "List those of the last week.")
    void list(@Mixin KafkaOptions kafka, @Mixin Listing listing) {
        List<JsonNode> rows = new ArrayList<>();
        of(kafka).forEach(entry -> rows.add(view(entry)));
        rows.sort(Comparator.comparing(row -> Instant.parse(row.path("time").asText())));
        listing.print(rows, "id", "time", "topic", "role", "team", "job", "cause");
    }

    @Command(description = "Send some to their topics again, once the cause is mended. They stay in the list.")
    void replay(@Parameters(paramLabel = "ID", arity = "1..*") List<String> ids, @Mixin KafkaOptions kafka) {
        DeadLetters letters = of(kafka);
        Set<String> missing = new LinkedHashSet<>(ids);
        List<DeadLetters.Entry> chosen = new ArrayList<>();
        letters.forEach(entry -> {
            if (missing.remove(entry.id())) {
                chosen.add(entry);
            }
        });
        if (!missing.isEmpty()) {
            throw new BadInput("There is no dead letter " + String.join(", ", missing)
                    + ", so none was sent. See `tilewright dead-letters list`.");
        }
        letters.replay(chosen);
        chosen.forEach(entry -> spec.commandLine()
                .getErr()
                .println("Sent " + entry.id() + " to "
                        + Faults.printable(entry.letter().getTopic()) + "."));
    }

    private static DeadLetters of(KafkaOptions kafka) {
        return new DeadLetters(
                kafka.outside()
                        .orElseThrow(
                                () -> new BadInput(
                                        "Say where Kafka is, with --kafka HOST:PORT. The embedded broker is at 127.0.0.1, on serve's --kafka-port.")));
    }

    private static JsonNode view(DeadLetters.Entry entry) {
        DeadLetter letter = entry.letter();
        return Client.object()
                .put("id", entry.id())
                .put("time", letter.getHeader().getTime().toString())
                .put("topic", letter.getTopic())
                .put("role", letter.getRole())
                .put("team", letter.getHeader().getTeam())
                .put("job", letter.getHeader().getJob())
                .put("cause", letter.getCause());
    }
}
