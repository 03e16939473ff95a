package dev.tilewright.internal.models.toad;

import java.util.Random;

/**
 * Normal noise on every channel of every cell. A value depends only on the seed and its place, so any piece of a level
 * can be made by itself and fits its neighbours.
 */
final class Noise {
    private static final int BITS = 12;
    private static final int DRAWS_A_HASH = Long.SIZE / BITS;
    private static final float[] NORMAL = normal();

    private Noise() {}

    static Planes of(long seed, int tiles, Box box, double deviation) {
        Planes planes = new Planes(tiles, box.size());
        int cells = box.cells();
        for (int cell = 0; cell < cells; cell++) {
            long place = mix(seed + ((long) (box.top() + cell / box.width()) << 32) + box.left() + cell % box.width());
            long bits = 0;
            for (int tile = 0; tile < tiles; tile++, bits >>>= BITS) {
                bits = tile % DRAWS_A_HASH == 0 ? mix(place + tile) : bits;
                planes.values[tile * cells + cell] = (float) deviation * NORMAL[(int) bits & (NORMAL.length - 1)];
            }
        }
        return planes;
    }

    /** SplitMix64's finaliser. */
    static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    private static float[] normal() {
        Random random = new Random(0);
        float[] values = new float[1 << BITS];
        for (int i = 0; i < values.length; i += 2) {
            values[i] = (float) random.nextGaussian();
            values[i + 1] = -values[i];
        }
        return values;
    }
}
