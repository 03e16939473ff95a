package dev.tilewright.internal.models.nn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SafetensorsTest {
    private static final float[] VALUES = {1, -2, 3, 4, 5, 0.5f};

    @Test
    void anotherImplementationReadsOursAndWeReadIts() throws IOException {
        try (NDManager memory = Engine.memory("cpu")) {
            NDList theirs = NDList.decode(memory, Safetensors.write(Map.of("w", new Tensor(List.of(2, 3), VALUES))));
            assertThat(theirs.get("w").toFloatArray()).isEqualTo(VALUES);
            Tensor back =
                    Safetensors.read(theirs.encode(NDList.Encoding.SAFETENSORS)).get("w");
            assertThat(back.shape()).containsExactly(2, 3);
            assertThat(back.values()).isEqualTo(VALUES);
        }
    }

    @Test
    void aHeaderCannotClaimMoreThanTheFileHolds() {
        String one = "{'dtype':'F32','shape':[2],'data_offsets':[0,8]}";
        for (String header : List.of(
                "{'w':{'dtype':'F32','shape':[500000000],'data_offsets':[0,2000000000]}}",
                "{'w':{'dtype':'F32','shape':[65536,65536],'data_offsets':[0,0]}}",
                "{'w':{'dtype':'F32','shape':[-1,-2],'data_offsets':[0,8]}}",
                "{'a':" + one + ",'b':" + one + "}")) {
            byte[] json = header.replace('\'', '"').getBytes(UTF_8);
            ByteBuffer file = ByteBuffer.allocate(json.length + 16).order(ByteOrder.LITTLE_ENDIAN);
            assertThatThrownBy(
                            () -> Safetensors.read(
                                    file.putLong(json.length).put(json).array()),
                            header)
                    .isInstanceOf(IOException.class);
        }
    }
}
