package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.events.Evaluation;
import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.Codec;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.Topic;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Evaluations;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import org.apache.avro.specific.SpecificRecordBase;

/** Between what the database holds as text or bytes, and the values that the code works with. */
public final class Stored {
    public static final Codec<JobSpec> SPECS = new Codec<>(JobSpec.class);
    public static final Codec<OrderRecord> ORDERS = new Codec<>(OrderRecord.class);

    private static final Recent<String, Game> GAMES = new Recent<>(64, game -> {});

    private Stored() {}

    /** A spec with every default. It is made here because Avro fills in defaults only once a codec has been set up. */
    public static JobSpec.Builder newSpec(JobKind kind) {
        return JobSpec.newBuilder().setKind(kind);
    }

    public static Game game(String source) {
        return GAMES.get(source, () -> Games.parse(source, "the game file"));
    }

    public static Order order(OrderRecord record) {
        return OrderWire.order(record, game(record.getGame()));
    }

    public static OrderRecord orderOf(RoundRow round) {
        return ORDERS.decode(round.orders());
    }

    public static Level level(LevelRow row) {
        return LevelRecords.fromLine(row.record());
    }

    public static LevelRow row(RoundKey key, long ordinal, String team, LevelRow.State state, Level level) {
        return new LevelRow(
                key.job(), ordinal, team, key.round(), state, level.grid().toString(), LevelRecords.toLine(level));
    }

    public static Evaluation figures(Evaluations.Row row) {
        return Topics.EVALUATIONS.codec().decode(row.figures());
    }

    public static ModelFile model(Tables tables, String hash, String name) {
        // A model file takes its name for a path, and would drop all before a slash.
        String whole = name.replaceAll("[/\\\\]", "-");
        return ModelFile.read(tables.models().file(hash).orElseThrow(() -> Refusal.unknown("model", hash)), whole);
    }

    /** The model that an order names by its hash. With none, it is search. */
    public static Model modelOf(Database database, OrderRecord order) {
        Game game = game(order.getGame());
        String hash = order.getModelHash();
        return hash == null
                ? Models.find(Models.SEARCH, game, null)
                : database.read(tables -> model(tables, hash, order.getModel())).model(game);
    }

    /** Puts an event in the outbox, to be sent if and when the transaction commits. */
    public static <T extends SpecificRecordBase> void post(Tables tables, Topic<T> topic, T event) {
        Letter letter = Letter.of(topic, event);
        tables.outbox().post(letter.topic(), letter.key(), letter.payload());
    }
}
