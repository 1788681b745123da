package dev.octavo.ui.window;

import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Page;
import dev.octavo.ui.workbench.Pages;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The row of tabs, kept in step with the pages. It shows no content itself, so that bars can stand beneath it. */
final class TabStrip {
    private final Pages pages;
    private final TabPane tabs = Widgets.styled(new TabPane(), "strip");
    private boolean following;

    TabStrip(Pages pages) {
        this.pages = pages;
        tabs.setFocusTraversable(false);
        tabs.setAccessibleText("Open files");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        pages.all().addListener((ListChangeListener<Page>) change -> follow());
        pages.activeProperty().addListener((observable, was, now) -> follow());
        tabs.getSelectionModel().selectedItemProperty().addListener((observable, was, tab) -> {
            if (!following && tab != null) {
                pages.show((Page) tab.getUserData());
            }
        });
        tabs.focusedProperty().addListener((observable, was, focused) -> {
            if (focused) {
                pages.active().ifPresent(page -> page.view().requestFocus());
            }
        });
    }

    TabPane node() {
        return tabs;
    }

    /** Pages are only ever added at the end. */
    private void follow() {
        following = true;
        tabs.getTabs().removeIf(tab -> !pages.all().contains((Page) tab.getUserData()));
        for (Page page : pages.all().subList(tabs.getTabs().size(), pages.all().size())) {
            tabs.getTabs().add(tab(page));
        }
        pages.active()
                .ifPresent(page -> tabs.getSelectionModel().select(pages.all().indexOf(page)));
        following = false;
    }

    private Tab tab(Page page) {
        Tab tab = new Tab();
        tab.setUserData(page);
        // As the tab's own text, a name would lose its underscores in the menu of tabs that do not fit.
        Label title = Widgets.label("", "tab-title");
        title.textProperty().bind(page.title().map(Widgets::shortened));
        tab.setGraphic(title);
        tab.setOnCloseRequest(event -> {
            event.consume();
            pages.close(page);
        });
        return tab;
    }
}
