package dev.octavo.app.dist;

import dev.octavo.app.cli.Completion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns jpackage's app image into a tar.gz and, where there is dpkg, a .deb. The .deb that jpackage itself makes puts
 * nothing on the PATH, and fails to install where there is no desktop menu.
 */
final class LinuxPackages {
    private final Path sources;
    private final Path work;
    private final Path image;
    private final String version;

    LinuxPackages(Path sources, Path work, String version) {
        this.sources = sources;
        this.work = work;
        this.image = work.resolve("octavo");
        this.version = version;
    }

    void writeTo(Path results) throws IOException, InterruptedException {
        replaceLauncher();
        addDesktopFiles();
        Tools.run("chmod", "-R", "u+w,go-w,a+rX", image);
        Path archive = results.resolve("octavo-" + version + "-linux-" + Tools.run("uname", "-m") + ".tar.gz");
        Tools.run("tar", "--owner=0", "--group=0", "-czf", archive, "-C", work, image.getFileName());
        if (Files.exists(Path.of("/usr/bin/dpkg-deb"))) {
            writeDeb(results);
        }
    }

    /** The native launcher gives every start the same options. The script gives a command no JavaFX, and keeps archives. */
    private void replaceLauncher() throws IOException {
        Tools.delete(image.resolve("bin/octavo"));
        Tools.delete(image.resolve("lib/libapplauncher.so"));
        Tools.delete(image.resolve("lib/app/octavo.cfg"));
        Tools.copy(sources.resolve("linux/octavo"), image.resolve("bin/octavo"));
    }

    private void addDesktopFiles() throws IOException {
        Path share = image.resolve("share");
        Tools.copy(sources.resolve("linux/octavo.desktop"), share.resolve("applications/octavo.desktop"));
        Tools.copy(image.resolve("lib/octavo.png"), share.resolve("icons/hicolor/256x256/apps/octavo.png"));
        Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
        Files.writeString(completions.resolve("octavo"), Completion.script());
        Files.move(
                image.resolve("lib/app/legal"),
                Files.createDirectories(share.resolve("doc")).resolve("octavo"));
    }

    private void writeDeb(Path results) throws IOException, InterruptedException {
        Path root = work.resolve("deb");
        Tools.copy(image, root.resolve("opt/octavo"));
        Path usr = Files.createDirectories(root.resolve("usr/bin")).getParent();
        Files.move(root.resolve("opt/octavo/share"), usr.resolve("share"));
        Files.createSymbolicLink(usr.resolve("bin/octavo"), Path.of("/opt/octavo/bin/octavo"));
        Files.writeString(
                Files.createDirectories(root.resolve("DEBIAN")).resolve("control"),
                Files.readString(sources.resolve("linux/control"))
                        .replace("@VERSION@", version)
                        .replace("@ARCHITECTURE@", Tools.run("dpkg", "--print-architecture"))
                        .replace("@SIZE@", Tools.run("du", "-sk", root).replaceFirst("\\s.*", "")));
        Tools.run("chmod", "-R", "go-w,a+rX", root);
        Tools.run("dpkg-deb", "--root-owner-group", "-Zgzip", "--build", root, results);
    }
}
