package dev.tilewright.internal.models.nn;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import org.junit.jupiter.api.Test;

class EngineTest {
    @Test
    void aMissingGpuIsAnOutsideFailureThatSaysWhatToDo() {
        assertThatThrownBy(() -> Engine.memory("cuda:99"))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContainingAll("cuda:99", "--device cpu");
    }

    @Test
    void aMisspeltDeviceIsBadInput() {
        assertThatThrownBy(() -> Engine.memory("gpu0"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("cuda:N");
    }
}
