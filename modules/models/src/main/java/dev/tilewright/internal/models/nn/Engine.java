package dev.tilewright.internal.models.nn;

import ai.djl.Device;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.jni.JniUtils;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place that starts PyTorch: offline, quiet, and with the thread count in the caller's hands. */
public final class Engine {
    private static final Pattern GPU = Pattern.compile("cuda(?::(\\d{1,3}))?");

    private Engine() {}

    /** Loads the native libraries, once. */
    public static synchronized ai.djl.engine.Engine start() {
        // Unless told so before its first class loads, DJL calls a cloud metadata address.
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        System.setProperty("ai.djl.pytorch.num_interop_threads", "1");
        System.setProperty("ai.djl.pytorch.num_threads", "1");
        if (System.getProperty("PYTORCH_FLAVOR") == null && !hasGpuLibraries()) {
            // Otherwise DJL looks for CUDA, and on a machine that has it asks for libraries that we do not carry.
            System.setProperty("PYTORCH_FLAVOR", "cpu");
        }
        try {
            return ai.djl.engine.Engine.getEngine("PyTorch");
        } catch (EngineException | LinkageError failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            throw new OutsideFailure(
                    "PyTorch did not start: " + cause.getMessage() + ". It unpacks its libraries under ~/.djl.ai;"
                            + " set DJL_CACHE_DIR to a folder with room that you can write to.",
                    failure);
        }
    }

    /** Checks how a device is written, without starting the engine. */
    public static void checkName(String device) {
        if (!device.equals("cpu") && !GPU.matcher(device).matches()) {
            throw new BadInput("\"" + device + "\" is not a device. Write cpu, cuda or cuda:N.");
        }
    }

    /** A new owner of tensors on {@code cpu} or {@code cuda[:N]}. Closing it frees them all. */
    public static NDManager memory(String device) {
        checkName(device);
        ai.djl.engine.Engine engine = start();
        Matcher gpu = GPU.matcher(device);
        if (!gpu.matches()) {
            return engine.newBaseManager(Device.cpu());
        }
        int number = gpu.group(1) == null ? 0 : Integer.parseInt(gpu.group(1));
        if (number >= engine.getGpuCount()) {
            throw new OutsideFailure(
                    "There is no device " + device + ": PyTorch sees " + engine.getGpuCount()
                            + " GPUs. Use --device cpu, or on a machine with an NVIDIA driver build with `mvn -Pcuda package`.");
        }
        return engine.newBaseManager(Device.gpu(number));
    }

    /**
     * An owner for the tensors of one piece of work on the calling thread, which will use so many cores. The count
     * belongs to the calling thread, so a slice keeps to one core while a training run beside it uses several.
     */
    public static NDManager scope(NDManager parent, int threads) {
        if (JniUtils.getNumThreads() != threads) {
            JniUtils.setNumThreads(threads);
        }
        return parent.newSubManager();
    }

    private static boolean hasGpuLibraries() {
        Properties carried = new Properties();
        try (InputStream about = Engine.class.getResourceAsStream("/native/lib/pytorch.properties")) {
            if (about != null) {
                carried.load(about);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return carried.getProperty("flavor", "").startsWith("cu")
                || System.getenv("PYTORCH_LIBRARY_PATH") != null
                || System.getenv("PYTORCH_FLAVOR") != null;
    }
}
