package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.models.ModelFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A partner that is ready to take turns. Several threads may ask it at once. */
public final class Partner implements AutoCloseable {
    /** Marks a cell that has no tile yet. */
    public static final char UNDECIDED = Tile.UNDECIDED;

    /** The most tiles in a turn, unless the designer sets another number. */
    public static final int USUAL_MOST = 12;

    /** The best tile for a cell, how sure the partner is of it, and what adding it now is worth. */
    private record Offer(Addition addition, double odds, double value) {}

    private final PartnerModel model;
    private final Appraiser appraiser;

    private Partner(PartnerModel model) {
        this.model = model;
        appraiser = model.appraiser("cpu");
    }

    /** Throws {@link BadInput} if the file is not a partner, or is another game's. */
    public static Partner open(ModelFile file, Game game) {
        return new Partner(PartnerModel.of(file, game));
    }

    /** The room with additions made. */
    public static Grid with(Grid room, List<Addition> additions) {
        char[] tiles = room.toArray();
        additions.forEach(
                added -> tiles[added.cell().y() * room.width() + added.cell().x()] = added.tile());
        return Grid.of(room.width(), tiles);
    }

    public List<Addition> play(Grid room, Collection<Addition> deleted, int most) {
        return play(room, null, deleted, most);
    }

    /**
     * Plays one turn, on cells that are undecided and not locked. It makes the additions that it is sure of, or else the
     * one that it is surest of. Plain floor comes after other tiles, since it gives a designer the least to answer.
     *
     * @param deleted the additions that were deleted in this room, none of which it makes again
     * @return up to {@code most} additions, the best first; none only if there is nothing to add
     */
    public List<Addition> play(Grid room, @Nullable Lock lock, Collection<Addition> deleted, int most) {
        if (most < 1) {
            throw new BadInput("A turn adds at least 1 tile, so the most cannot be " + most + ". Give 1 or more.");
        }
        check(room, model.game());
        BitSet locked = Lock.cells(lock, room.size());
        int[] open = IntStream.range(0, room.cells())
                .filter(cell -> room.at(cell) == UNDECIDED && !locked.get(cell))
                .toArray();
        if (open.length == 0) {
            return List.of();
        }
        Values values = appraiser.appraise(List.of(room)).get(0);
        Palette palette = model.palette(room);
        Set<Addition> refused = Set.copyOf(deleted);
        List<Offer> offers = Arrays.stream(open)
                .mapToObj(cell -> offer(room, cell, values, palette, refused))
                .filter(offer -> offer.odds() > 0)
                .toList();
        List<Addition> additions = new ArrayList<>();
        for (Offer offer : chosen(offers)) {
            if (additions.size() < most && palette.offers(offer.addition().tile())) {
                palette.use(offer.addition().tile());
                additions.add(offer.addition());
            }
        }
        return additions;
    }

    @Override
    public void close() {
        appraiser.close();
    }

    /** Throws {@link BadInput} unless the room is one of this game's, finished or not. */
    static void check(Grid room, Game game) {
        game.checkSize(room.size());
        Values.checkFits(room.size(), game);
        for (char tile : room.toArray()) {
            if (tile != UNDECIDED) {
                game.tileset().index(tile);
            }
        }
    }

    private Offer offer(Grid room, int index, Values values, Palette palette, Set<Addition> refused) {
        Cell cell = new Cell(index % room.width(), index / room.width());
        double[] odds = model.odds(
                room, index, values, tile -> palette.offers(tile) && !refused.contains(new Addition(cell, tile)));
        int best = 0;
        for (int tile = 1; tile < odds.length; tile++) {
            best = odds[tile] > odds[best] ? tile : best;
        }
        char tile = model.game().tiles().get(best).symbol();
        return new Offer(new Addition(cell, tile), odds[best], odds[best] * values.total(index));
    }

    private List<Offer> chosen(List<Offer> offers) {
        char floor = model.game().tileset().open();
        List<Offer> sure = offers.stream()
                .filter(offer -> offer.odds() > model.threshold())
                .sorted(Comparator.comparing((Offer offer) -> offer.addition().tile() == floor)
                        .thenComparingDouble(offer -> -offer.value()))
                .toList();
        return sure.isEmpty()
                ? offers.stream().max(Comparator.comparingDouble(Offer::odds)).stream()
                        .toList()
                : sure;
    }
}
