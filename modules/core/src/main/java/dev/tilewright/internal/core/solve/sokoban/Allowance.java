package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.solve.Budget;

/** What is left of a budget while one level is solved. */
final class Allowance {
    private static final int CLOCK_EVERY = 256;

    private final Budget budget;
    private final long began = System.nanoTime();
    private final int nodeWeight;
    private long spent;
    private long nextLook;
    private double timeShare;

    Allowance(Budget budget, Warehouse house) {
        this.budget = budget;
        nodeWeight = nodeWeight(house);
    }

    /** A node costs a walk over the floor and a matching for each push, so on a large level it counts as several. */
    static int nodeWeight(Warehouse house) {
        long crates = house.crateCount;
        long perPush = Math.min(crates * crates, 1600) + crates + house.liveCount / Long.SIZE;
        return (int) Math.min(Integer.MAX_VALUE, 1 + house.insideCount / 128 + crates * perPush / 256);
    }

    /** Takes one node, unless this share of the budget is already spent. */
    boolean take(double share) {
        if (budget.time() != null && spent >= nextLook) {
            nextLook = spent + CLOCK_EVERY;
            timeShare = (System.nanoTime() - began) / (budget.time().toMillis() * 1e6 + 1);
        }
        if (timeShare >= share || spent >= share * budget.nodes()) {
            return false;
        }
        spent += nodeWeight;
        return true;
    }

    long spent() {
        return spent;
    }
}
