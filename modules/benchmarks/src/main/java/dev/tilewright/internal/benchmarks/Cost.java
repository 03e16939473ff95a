package dev.tilewright.internal.benchmarks;

import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** What a process has used. The memory is its highest resident size, which only Linux tells; elsewhere it is 0. */
record Cost(double seconds, double cpuSeconds, double megabytes) {
    /** Empty once the process has ended. */
    static Optional<Cost> soFar(Process process, long startedAt) {
        double seconds = (System.nanoTime() - startedAt) / 1e9;
        return process.info().totalCpuDuration().map(cpu -> new Cost(seconds, cpu.toNanos() / 1e9, peak(process)));
    }

    /** Looks at a process until it ends. */
    static Cost untilEnd(Process process, long startedAt) throws InterruptedException {
        double cpu = 0;
        double megabytes = 0;
        while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
            Optional<Cost> now = soFar(process, startedAt);
            cpu = Math.max(cpu, now.map(Cost::cpuSeconds).orElse(0.0));
            megabytes = Math.max(megabytes, now.map(Cost::megabytes).orElse(0.0));
        }
        return new Cost((System.nanoTime() - startedAt) / 1e9, cpu, megabytes);
    }

    private static double peak(Process process) {
        return Machine.fact("/proc/" + process.pid() + "/status", "VmHWM")
                .map(value -> Long.parseLong(value.replace(" kB", "")) / 1024.0)
                .orElse(0.0);
    }
}
