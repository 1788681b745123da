package dev.octavo.ui.window;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.KeyNames;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.kit.Widgets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What the window shows while no file is open. */
final class Welcome {
    private static final int MOST_LINKS = 8;

    private Welcome() {}

    static Node view(Commands commands, Consumer<Path> open) {
        HBox lists = Widgets.styled(new HBox(), "welcome-lists");
        addList(
                lists,
                "Samples",
                samples().stream().map(file -> link(file.getFileName().toString(), () -> open.accept(file))));
        addList(
                lists,
                "Recent",
                commands.all().stream()
                        .filter(command -> command.section() == Section.FILE_RECENT && command.isEnabled())
                        .map(command -> link(command.label(), () -> commands.run(command))));
        VBox column = Widgets.styled(
                new VBox(
                        Widgets.label("#u8\"Octavo\"", "logo"),
                        Widgets.muted("Any file, in hex, ASCII and Scheme notation. Drop one here, or:"),
                        Widgets.row(Widgets.styled(button(commands, "Open\u2026"), "accent"), button(commands, "New")),
                        lists),
                "welcome");
        column.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return column;
    }

    private static void addList(HBox lists, String title, Stream<Node> links) {
        VBox list = new VBox(Widgets.label(title, "heading"));
        list.getChildren().addAll(links.limit(MOST_LINKS).toList());
        if (list.getChildren().size() > 1) {
            lists.getChildren().add(list);
        }
    }

    private static Button button(Commands commands, String name) {
        Command command = commands.named(name);
        return Widgets.button(name + "   " + KeyNames.of(command), () -> commands.run(command));
    }

    private static Node link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** The launcher says where the samples are. Without them the view simply offers none. */
    private static List<Path> samples() {
        String folder = System.getProperty("octavo.samples");
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.sorted().toList();
        } catch (IOException missing) {
            return List.of();
        }
    }
}
