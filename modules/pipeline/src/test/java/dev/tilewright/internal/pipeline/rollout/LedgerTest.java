package dev.tilewright.internal.pipeline.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.events.Header;
import dev.tilewright.events.Rollout;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private final List<Ledger.Fate> fates = new ArrayList<>();
    private final Ledger ledger = new Ledger(fates::add);

    @Test
    void anUpdateWaitsForEnoughFreshRollouts() {
        receive("too old", 7);
        receive("from before a crash", 11);
        receive("a", 8);
        receive("a", 8);
        receive("b", 9);
        receive("c", 10);
        assertThat(ledger.take(10)).isEmpty();
        assertThat(fates).containsExactly(Ledger.Fate.REPEATED, Ledger.Fate.STALE, Ledger.Fate.STALE);

        receive("d", 10);
        assertThat(ledger.take(10))
                .extracting(rollout -> rollout.getHeader().getId())
                .containsExactly("a", "b", "c", "d");
    }

    @Test
    void aRequestLostWithItsWorkerIsMadeUpFor() {
        ledger.ask("lost", Instant.EPOCH);
        ledger.ask("answered", Instant.EPOCH);
        receive("answered", 0);
        int room = ledger.room();
        assertThat(ledger.expire(Instant.EPOCH.plus(Ledger.OVERDUE))).isFalse();
        assertThat(ledger.expire(Instant.EPOCH.plus(Ledger.OVERDUE).plusMillis(1)))
                .isTrue();
        assertThat(ledger.room()).isEqualTo(room + 1);
    }

    private void receive(String id, long version) {
        ledger.receive(new Rollout(new Header(id, "team", "job", Instant.EPOCH), 0, version, List.of(), List.of(), 0));
    }
}
