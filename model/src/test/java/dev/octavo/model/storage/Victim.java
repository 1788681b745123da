package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** The child process of {@link KillTest}. It prints a line when it is ready to be killed. */
final class Victim {
    static final int SIZE = 150_000;
    static final int MOST_STEPS = 17;

    private Victim() {}

    private interface Work {
        void run() throws IOException;
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "steps" -> stopAtEveryStep(folder);
            case "loop" -> saveForEver(folder);
            default -> edit(folder.resolve("file"));
        }
        System.out.println("ready");
        new CountDownLatch(1).await();
    }

    /** Starts a save for every scenario and step, each of its own file, and holds it just before that step. */
    private static void stopAtEveryStep(Path root) throws IOException {
        for (Scenario scenario : Scenario.values()) {
            for (int step = 1; step <= MOST_STEPS; step++) {
                int last = step;
                CompletableFuture<Void> stopped = new CompletableFuture<>();
                WatchedDisk disk = new WatchedDisk();
                disk.hook = name -> {
                    if (disk.steps.size() == last) {
                        stopped.complete(null);
                        new CompletableFuture<>().join();
                    }
                };
                OpenFile open = open(scenario.create(root.resolve(scenario + "-" + step), SIZE), disk);
                inBackground(stopped, () -> open.save(scenario.edit(open.saved()), Progress.NONE));
                stopped.join();
            }
        }
    }

    private static void saveForEver(Path root) throws IOException {
        for (Scenario scenario : Scenario.values()) {
            OpenFile open = open(scenario.create(root.resolve(scenario.toString()), SIZE), new Disk());
            Snapshot before = open.saved();
            CompletableFuture<Void> begun = new CompletableFuture<>();
            inBackground(begun, () -> {
                while (true) {
                    open.save(scenario.edit(before), Progress.NONE);
                    begun.complete(null);
                    open.save(before, Progress.NONE);
                }
            });
            begun.join();
        }
    }

    private static void edit(Path file) throws Exception {
        OpenFile open = open(file, new Disk());
        Recorder recorder = new Recorder(failure -> {});
        recorder.keep("file", open, Scenario.RENAME.edit(open.saved()));
        recorder.flush();
        // Looking for journals must not make a process lose hold of its own.
        Recovery.find();
        System.out.println("ready");
        System.in.read();
        recorder.forget();
    }

    private static OpenFile open(Path file, Disk disk) throws IOException {
        return OpenFile.open(new Saver(disk, Saver.standard().journals()), file, 0, settlement -> {});
    }

    private static void inBackground(CompletableFuture<Void> over, Work work) {
        new Thread(() -> {
                    try {
                        work.run();
                        over.complete(null);
                    } catch (IOException | RuntimeException failure) {
                        over.completeExceptionally(failure);
                    }
                })
                .start();
    }
}
