package dev.tilewright.internal.server;

import dev.tilewright.internal.formats.WholeFile;
import io.vertx.core.Future;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A file that is made as it is sent, no faster than the caller reads it. */
record Download(String name, String extension, WholeFile.Content content) implements Reply {
    private static final int CHUNK_BYTES = 64 << 10;
    private static final int PATIENCE_SECONDS = 60;

    @Override
    public Future<?> send(RoutingContext context) {
        HttpServerResponse response = context.response();
        // Threads of its own, so that slow readers cannot hold up other requests.
        WorkerExecutor threads =
                context.vertx().createSharedWorkerExecutor("tilewright-downloads", 16, 1, TimeUnit.DAYS);
        return threads.executeBlocking(() -> stream(response), false).eventually(threads::close);
    }

    private boolean stream(HttpServerResponse response) throws IOException {
        OutputStream out = new BufferedOutputStream(new Chunks(response, this), CHUNK_BYTES);
        content.writeTo(out);
        out.flush();
        begin(response).end();
        return true;
    }

    /** Put off until the first bytes, so that an early failure can still be a problem document. */
    private HttpServerResponse begin(HttpServerResponse response) {
        if (!response.headWritten()) {
            String safeName = name.replaceAll("[^\\w-]+", "-");
            String type = Map.of(
                            "jsonl",
                            "application/x-ndjson",
                            "png",
                            "image/png",
                            "gif",
                            "image/gif",
                            "zip",
                            "application/zip")
                    .getOrDefault(extension, "application/octet-stream");
            response.setChunked(true)
                    .putHeader("Content-Type", type)
                    .putHeader("Content-Disposition", "attachment; filename=\"" + safeName + "." + extension + "\"");
        }
        return response;
    }

    private static final class Chunks extends OutputStream {
        private final HttpServerResponse response;
        private final Download download;

        Chunks(HttpServerResponse response, Download download) {
            this.response = response;
            this.download = download;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                download.begin(response)
                        .write(Buffer.buffer(length).appendBytes(bytes, offset, length))
                        .toCompletionStage()
                        .toCompletableFuture()
                        .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("The server is stopping", e);
            } catch (ExecutionException | TimeoutException e) {
                throw new IOException("The caller stopped reading", e);
            }
        }
    }
}
