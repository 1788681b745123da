package dev.octavo.app.bench;

import dev.octavo.app.dist.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the measurements that are named, or all. The exit status is 1 if one failed or gave a wrong answer. */
public final class Benchmark {
    private Benchmark() {}

    private static Map<String, Measurement> all() {
        Map<String, Measurement> all = new LinkedHashMap<>();
        all.put("launch", Starting::window);
        all.put("frame", Paging::frames);
        all.put("version", Starting::version);
        all.put("edit", Editing::scattered);
        all.put("save", Editing::save);
        all.put("find", Finding::typical);
        all.put("worst-case", Finding::worstCase);
        all.put("replace", Finding::millionReplacements);
        all.put("dump", Printing::dump);
        all.put("base64", Printing::base64);
        all.put("scaling", Scaling::all);
        return all;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> names = new ArrayList<>(List.of(args));
        boolean small = names.remove("--small");
        if (!all().keySet().containsAll(names)) {
            System.err.println("Usage: ./benchmark [--small] [" + String.join(" | ", all().keySet()) + "]...");
            System.exit(2);
        }
        System.out.println(machine() + (small ? " Small inputs: start-up dominates, so the ratios mean little." : ""));
        System.out.println();
        System.out.println(Row.HEADING);
        boolean right = true;
        for (String name : names.isEmpty() ? all().keySet() : names) {
            right &= measure(name, small);
        }
        System.exit(right ? 0 : 1);
    }

    private static boolean measure(String name, boolean small) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("app/target").toAbsolutePath(), "benchmark-");
        try {
            all().get(name).run(new Bench(folder, small));
            return true;
        } catch (IOException e) {
            System.out.println("| " + name + " | | | | | failed |");
            System.err.println(name + ": " + e.getMessage());
            return false;
        } finally {
            Tools.delete(folder);
        }
    }

    private static String machine() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return Runtime.getRuntime().availableProcessors() + " cores of " + processor + ", "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version") + ".";
    }

    @FunctionalInterface
    private interface Measurement {
        void run(Bench bench) throws IOException, InterruptedException;
    }
}
