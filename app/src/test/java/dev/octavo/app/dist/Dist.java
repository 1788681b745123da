package dev.octavo.app.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes the packages for the system it runs on. The Maven profile {@code dist} runs it. */
public final class Dist {
    /** What JavaFX and the libraries need, and the charsets that {@code transcode} offers. */
    private static final String MODULES = "java.base,java.desktop,java.logging,java.xml,jdk.charsets,jdk.unsupported";

    private final Path project;
    private final Path sources;
    private final Path work;
    private final Path results;
    private final String version;

    private Dist(Path project, Path target, String version) {
        this.project = project;
        this.sources = project.resolve("app/src/dist");
        this.work = target.resolve("dist-work");
        this.results = target.resolve("dist");
        this.version = version;
    }

    /** Takes the project's folder, the build folder and the version. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path target = Path.of(args[1]);
        new Dist(Path.of(args[0]), target, args[2]).make(target.resolve("stage"));
    }

    private void make(Path stage) throws IOException, InterruptedException {
        Tools.delete(work);
        Tools.delete(results);
        Files.createDirectories(results);
        gather(stage);
        linkRuntime();
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            jpackage(
                    "msi",
                    "Octavo",
                    sources.resolve("icon/octavo.ico"),
                    results,
                    "--win-menu",
                    "--win-dir-chooser",
                    "--add-launcher",
                    "octavo-console="
                            + Files.writeString(
                                    work.resolve("console.properties"), "win-console=true\nwin-menu=false\n"));
        } else if (system.startsWith("Mac")) {
            jpackage(
                    "dmg",
                    "Octavo",
                    sources.resolve("icon/octavo.icns"),
                    results,
                    "--mac-package-identifier",
                    "dev.octavo");
        } else {
            jpackage("app-image", "octavo", project.resolve("ui/src/main/resources/dev/octavo/ui/icon.png"), work);
            new LinuxPackages(sources, work, version).writeTo(results);
        }
        Tools.list(results).forEach(System.out::println);
    }

    private void gather(Path stage) throws IOException {
        Path input = work.resolve("input");
        Tools.copy(stage, input);
        Tools.copy(project.resolve("samples"), input.resolve("samples"));
        Notices.write(sources.resolve("THIRD-PARTY.md"), input);
    }

    /** Keeps {@code bin/java}, which the launcher needs, and adds the JDK's own class archive, which jlink leaves out. */
    private void linkRuntime() throws IOException, InterruptedException {
        Path runtime = work.resolve("runtime");
        Tools.run(
                Tools.ofJdk("jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime);
        Tools.run(runtime.resolve("bin/java"), "-Xshare:dump");
    }

    private void jpackage(String type, String name, Path icon, Path into, String... more)
            throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(Tools.ofJdk("jpackage"), "--type", type, "--dest", into));
        command.addAll(List.of("--name", name, "--app-version", version, "--vendor", "Octavo"));
        command.addAll(List.of("--icon", icon));
        command.addAll(List.of("--input", work.resolve("input"), "--runtime-image", work.resolve("runtime")));
        command.addAll(List.of("--main-jar", Path.of("lib", "octavo.jar"), "--main-class", "dev.octavo.app.Main"));
        for (String option : javaOptions()) {
            command.addAll(List.of("--java-options", option));
        }
        command.addAll(List.of(more));
        Tools.run(command.toArray());
    }

    private List<String> javaOptions() throws IOException {
        List<String> options =
                new ArrayList<>(List.of("--module-path=$APPDIR/javafx", "-Doctavo.samples=$APPDIR/samples"));
        options.addAll(Files.readAllLines(work.resolve("input/java.options")));
        options.addAll(Files.readAllLines(work.resolve("input/window.options")));
        options.removeIf(line -> !line.startsWith("-"));
        return options;
    }
}
