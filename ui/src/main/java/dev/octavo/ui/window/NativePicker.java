package dev.octavo.ui.window;

import dev.octavo.ui.kit.FilePicker;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The platform's own file dialogs. */
record NativePicker(Window owner) implements FilePicker {
    @Override
    public List<Path> openMany(String title, @Nullable Path near) {
        List<File> files = chooser(title, near).showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> open(String title, @Nullable Path near) {
        return Optional.ofNullable(chooser(title, near).showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> save(String title, @Nullable Path near, String suggestedName) {
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title, @Nullable Path near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folderOf(near));
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, @Nullable Path near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folderOf(near));
        return chooser;
    }

    /** A chooser throws if its folder does not exist. */
    private static @Nullable File folderOf(@Nullable Path file) {
        Path folder = file == null
                ? Path.of("").toAbsolutePath()
                : file.toAbsolutePath().getParent();
        return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
    }
}
