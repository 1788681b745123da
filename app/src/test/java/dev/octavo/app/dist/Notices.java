package dev.octavo.app.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Collects the third-party notices, and refuses to ship a jar that they do not name. */
final class Notices {
    private static final Pattern NAMED_JAR = Pattern.compile("(?m)^\\| `([^`]+)`");
    private static final Pattern LICENCE_FILE = Pattern.compile("(?i)(.*/)?(LICENSE|NOTICE|OFL)(\\.txt|\\.md)?");

    private Notices() {}

    static void write(Path table, Path app) throws IOException {
        List<String> named = NAMED_JAR
                .matcher(Files.readString(table))
                .results()
                .map(row -> row.group(1))
                .toList();
        Tools.copy(table, app.resolve("legal").resolve(table.getFileName()));
        for (Path jar : Tools.list(app.resolve("lib"))) {
            String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
            if (!name.startsWith("octavo") && named.stream().noneMatch(name::startsWith)) {
                throw new IOException(table + " does not name " + jar.getFileName());
            }
            extractLicences(jar, app.resolve("legal/licenses").resolve(name));
        }
    }

    private static void extractLicences(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LICENCE_FILE.matcher(entry.getName()).matches()) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(
                                text,
                                Files.createDirectories(folder)
                                        .resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
    }
}
