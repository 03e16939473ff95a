package dev.tilewright.internal.core.solve.sokoban;

/** Finds the deadlocks that come of crates that can never move again. */
final class Freezes {
    private final Warehouse house;
    private final Position position;
    private final boolean[] held;
    private final int[] sorted;
    private final int[] pushes;
    private boolean offTarget;

    Freezes(Warehouse house, Position position) {
        this.house = house;
        this.position = position;
        held = new boolean[house.squares()];
        sorted = new int[house.squares()];
        pushes = new int[house.squares()];
    }

    /** Tells whether the crate on a square is frozen, and that strands it or another off the targets. */
    boolean jammed(int square) {
        offTarget = false;
        return frozen(square, 0) && offTarget;
    }

    /** As {@link #jammed}, and also true if crates frozen on their targets cut another target off. */
    boolean deadlocked(int square) {
        offTarget = false;
        return frozen(square, 0) && (offTarget || targetCutOff());
    }

    /** Takes the frozen crates for walls, and sees where the others can still be pushed. */
    private boolean targetCutOff() {
        int movable = 0;
        for (int crate = 0, last = house.crateCount; crate < house.crateCount; crate++) {
            sorted[frozen(position.crates[crate], 0) ? --last : movable++] = position.crates[crate];
        }
        setInside(movable, false);
        house.spread(sorted, 0, movable, false, pushes);
        setInside(movable, true);
        for (int target = 0; target < house.targetCount; target++) {
            if (pushes[house.targets[target]] == Warehouse.FAR && !position.occupied[house.targets[target]]) {
                return true;
            }
        }
        return false;
    }

    private void setInside(int firstFrozen, boolean inside) {
        for (int crate = firstFrozen; crate < house.crateCount; crate++) {
            house.inside[sorted[crate]] = inside;
        }
    }

    /** Crates under examination count as walls: if each is held by the others, none can be the first to move. */
    private boolean frozen(int square, int depth) {
        // The depth bounds the time on a great block of crates. Stopping short only misses a deadlock.
        if (depth > 8) {
            return false;
        }
        boolean offTargetBefore = offTarget;
        held[square] = true;
        boolean frozen = blocked(square, 1, depth) && blocked(square, house.steps[3], depth);
        held[square] = false;
        offTarget = frozen ? offTarget || !house.has(square, Warehouse.TARGET) : offTargetBefore;
        return frozen;
    }

    private boolean blocked(int square, int step, int depth) {
        int before = square - step;
        int after = square + step;
        return !house.inside[before]
                || !house.inside[after]
                || held[before]
                || held[after]
                || (house.bit[before] < 0 && house.bit[after] < 0)
                || (position.occupied[before] && frozen(before, depth + 1))
                || (position.occupied[after] && frozen(after, depth + 1));
    }
}
