package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Scalars;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The training of one scale: its generator against its critic, with the coarser scales fixed. */
final class Contest implements AutoCloseable {
    private static final String AVERAGE = "average";
    private static final int STEPS_A_POOL = 250;
    private static final int SETTLING_CELLS = 16_384;

    private final Design design;
    private final ToadSettings.Recipe recipe;
    private final Examples examples;
    private final int scale;
    private final long seed;
    private final NDManager memory;
    private final Staging staging = new Staging();
    private final Cascade coarser;
    private final Trainee generator;
    private final Trainee critic;
    private final NDArray average;
    private final double deviation;
    private Pool pool;
    private long steps;

    /** @param state the model's weights, and what {@link #state} added if so many steps were taken */
    Contest(
            Design design,
            Examples examples,
            int scale,
            Map<String, Tensor> state,
            long steps,
            long seed,
            NDManager owner) {
        this.design = design;
        this.examples = examples;
        this.scale = scale;
        this.steps = steps;
        this.seed = seed;
        recipe = design.settings().recipe();
        memory = owner.newSubManager();
        coarser = new Cascade(design, state, scale, memory);
        String name = Design.Part.GENERATOR.of(scale);
        long updates = steps * recipe.updates();
        generator = new Trainee(name, design.painter().stack(), recipe.beta2(), state, updates, memory);
        critic = new Trainee(
                Design.Part.CRITIC.of(scale), design.critic().stack(), recipe.beta2(), state, updates, memory);
        average = new Parameters(memory, Map.of(AVERAGE, state.getOrDefault(AVERAGE, state.get(name)))).get(AVERAGE);
        pool = pool(0);
        deviation = scale == 0 ? 1 : recipe.noise() * pool.error();
        pool = steps < STEPS_A_POOL ? pool : pool(steps / STEPS_A_POOL);
    }

    long steps() {
        return steps;
    }

    /** Updates the critic and then the generator, and gives the reconstruction loss. */
    double step(double pace, NDManager scope, SplittableRandom random) {
        Pool.Batch batch = pool.batch(recipe.crops(), deviation, scope, random);
        double rate = pace * recipe.rate();
        double[] mismatch = new double[1];
        for (int update = 0; update < recipe.updates(); update++) {
            int criticUpdates = update == 0 ? recipe.updates() : 0;
            generator.minimise(scope, rate, weights -> {
                NDList painted = design.painter()
                        .paint(weights, batch.noise(), batch.previous())
                        .split(2);
                NDArray fake = painted.get(0);
                // The critic's updates come first, and share the generator's forward pass.
                for (int i = 0; i < criticUpdates; i++) {
                    criticise(batch.real(), fake.stopGradient(), rate, random);
                }
                NDArray reconstruction = mismatch(painted.get(1), batch.target());
                mismatch[0] = reconstruction.getFloat();
                NDArray score = design.critic().score(design.critic().stack().unpack(critic.frozen(scope)), fake);
                return Scalars.times(reconstruction, recipe.reconstruction()).sub(score);
            });
        }
        steps++;
        double kept = Math.min(recipe.averaging(), 1 - 1.0 / steps);
        average.muli(kept).addi(generator.frozen(scope).mul(1 - kept));
        pool = steps % STEPS_A_POOL == 0 ? pool(steps / STEPS_A_POOL) : pool;
        return mismatch[0];
    }

    /** This scale's part of the model: the averaged generator, with statistics taken afresh to suit it. */
    Map<String, Tensor> result() {
        try (NDManager scope = memory.newSubManager()) {
            int crops = (int) Math.max(1, SETTLING_CELLS / pool.cropCells());
            Pool.Batch batch = pool.batch(crops, deviation, scope, new SplittableRandom(seed));
            float[] weights = average.toFloatArray();
            float[] statistics = design.painter()
                    .statistics(
                            design.painter().stack().unpack(staging.upload(scope, weights, weights.length)),
                            batch.previous() == null
                                    ? batch.noise()
                                    : batch.noise().add(batch.previous()));
            return Map.of(
                    Design.Part.GENERATOR.of(scale), Design.vector(weights),
                    Design.Part.STATISTICS.of(scale), Design.vector(statistics),
                    Design.Part.NOISE.of(scale), Design.vector((float) deviation),
                    Design.Part.CRITIC.of(scale),
                            Design.vector(critic.frozen(scope).toFloatArray()));
        }
    }

    /** All that has changed, for a checkpoint. */
    Map<String, Tensor> state() {
        Map<String, Tensor> state = new TreeMap<>(generator.state());
        state.putAll(critic.state());
        state.put(AVERAGE, Design.vector(average.toFloatArray()));
        return state;
    }

    @Override
    public void close() {
        memory.close();
    }

    /** The penalty is taken on one crop, at a random point between the real and the fake. */
    private void criticise(NDArray real, NDArray fake, double rate, SplittableRandom random) {
        Critic judge = design.critic();
        critic.minimise(real.getManager(), rate, weights -> {
            NDArray gap = judge.gap(weights, real, fake);
            if (steps % recipe.penaltyEvery() != 0) {
                return gap;
            }
            NDArray between = real.add(fake.sub(real).muli(random.nextDouble()))
                    .split(recipe.crops())
                    .get(0);
            return gap.add(Scalars.times(judge.penalty(weights, between), recipe.penalty() * recipe.penaltyEvery()));
        });
    }

    private NDArray mismatch(NDArray rebuilt, NDArray target) {
        if (recipe.mismatch() == ToadSettings.Mismatch.SQUARED_ERROR) {
            return rebuilt.sub(target).square().mean();
        }
        NDArray logs = rebuilt.add(rebuilt.getManager().create(1e-12f)).log();
        return Scalars.times(logs.mul(target).mean(), -design.palette().size());
    }

    private Pool pool(long number) {
        return new Pool(design, examples, coarser, scale, staging, new SplittableRandom(Noise.mix(seed + number)));
    }
}
