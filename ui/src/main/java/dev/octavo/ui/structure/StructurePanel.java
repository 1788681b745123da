package dev.octavo.ui.structure;

import dev.octavo.model.format.Formats;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The Structure panel: summary, tree, explanation and finding, or the reason that there are none. */
final class StructurePanel {
    /** The most of the panel that the explanation may keep from a tree that needs the room. */
    private static final double DETAILS_SHARE = 0.3;

    private final Tracker tracker;
    private final FindingCursor findings;
    private final StructureCommands commands;
    private final Summary summary;
    private final PartTree tree;
    private final Details details;
    private final DetailsPane detailsPane;
    private final FindingCard card;
    private final Label origin = Widgets.muted("");
    private final HBox originBar;
    private final VBox known;
    private final BorderPane root = Widgets.styled(new BorderPane(), "structure");
    private final Workbench workbench;
    private Optional<Editor> shown = Optional.empty();

    StructurePanel(Workbench workbench, Tracker tracker, FindingCursor findings, StructureCommands commands) {
        this.workbench = workbench;
        this.tracker = tracker;
        this.findings = findings;
        this.commands = commands;
        summary = new Summary(workbench, commands);
        tree = new PartTree(workbench, tracker, commands);
        details = new Details(commands);
        card = new FindingCard(workbench, commands);
        originBar = Widgets.styled(
                Widgets.row(origin, Widgets.spacer(), Widgets.button("Whole File", () -> tracker.inspectFrom(0))),
                "origin");
        detailsPane = new DetailsPane(details.node());
        root.layoutBoundsProperty().addListener((observable, was, now) -> detailsPane.requestLayout());
        known = new VBox(summary.node(), tree.node(), detailsPane, card.node());
        known.setMinSize(0, 0);
        VBox.setMargin(tree.node(), new Insets(0, 0, 6, 0));
        VBox.setMargin(card.node(), new Insets(4, 12, 12, 12));
        // Not a change listener: two tabs can have equal outcomes.
        tracker.outcomeProperty().addListener(observable -> show());
        tracker.pathProperty().addListener((observable, was, now) -> showPath(now));
        findings.indexProperty().addListener((observable, was, now) -> showFinding());
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> show());
        root.sceneProperty().addListener((observable, was, now) -> show());
        workbench.pages().addCloseListener(this::forget);
    }

    Node node() {
        return root;
    }

    private void show() {
        if (isHidden()) {
            return;
        }
        boolean hadFocus = root.isFocusWithin();
        origin.setText("Inspecting from " + workbench.settings().offset(tracker.start()));
        root.setTop(tracker.start() > 0 ? originBar : null);
        Optional<Structure> structure = tracker.structure();
        if (structure.isEmpty() || !shown.equals(tracker.editor())) {
            summary.clear();
        }
        shown = structure.isEmpty() ? Optional.empty() : tracker.editor();
        structure.ifPresent(summary::show);
        tree.show(structure.<Parts>map(Structure::parts).orElse(Parts.NONE));
        root.setCenter(
                structure.isPresent()
                        ? known
                        : emptyState(tracker.outcomeProperty().get()));
        showPath(tracker.pathProperty().get());
        showFinding();
        if (hadFocus && !root.isFocusWithin() && !Focus.enter(root)) {
            workbench.focusPanes();
        }
    }

    /** A hidden panel has not caught up, and may still hold the parts of the closed tab. */
    private void forget(Editor closed) {
        if (shown.equals(Optional.of(closed))) {
            shown = Optional.empty();
            summary.clear();
            tree.show(Parts.NONE);
            details.show(List.of());
        }
    }

    private void showPath(List<Step> path) {
        if (isHidden()) {
            return;
        }
        tree.reveal(path);
        details.show(path);
        detailsPane.requestLayout();
    }

    private void showFinding() {
        tracker.structure()
                .filter(structure -> !isHidden())
                .ifPresent(structure ->
                        card.show(structure.verdict(), findings.indexProperty().get()));
    }

    /** Behind another panel this one does nothing, and catches up when it shows again. */
    private boolean isHidden() {
        return root.getScene() == null;
    }

    private Node emptyState(Outcome outcome) {
        if (outcome instanceof Outcome.Unknown unknown) {
            return offering(
                    Widgets.emptyState(
                            unknown.signature()
                                    .map(name -> "This looks like " + name)
                                    .orElse("No known structure"),
                            "Octavo shows the parts of " + Formats.NAMES + " files. If one starts inside this file,"
                                    + " put the caret on its first byte."),
                    Widgets.button("Inspect from Caret", commands::inspectFromCaret));
        }
        if (outcome instanceof Outcome.Stopped stopped) {
            return offering(
                    Widgets.emptyState("The structure was not read", stopped.reason()),
                    Widgets.button("Read Again", () -> tracker.inspectFrom(tracker.start())));
        }
        Node waiting = Widgets.emptyState("", tracker.editor().isPresent() ? "Reading…" : "");
        // It holds the focus for the tree that is to come.
        waiting.setFocusTraversable(true);
        waiting.setAccessibleText("Reading the structure");
        return waiting;
    }

    private static Node offering(VBox state, Button button) {
        VBox.setMargin(button, new Insets(8, 0, 0, 0));
        state.getChildren().add(button);
        return state;
    }

    /** As tall as its content if there is room, and scrolling if there is not. */
    private final class DetailsPane extends ScrollPane {
        DetailsPane(Region content) {
            super(content);
            getStyleClass().add("details-pane");
            setFitToWidth(true);
            setHbarPolicy(ScrollBarPolicy.NEVER);
        }

        @Override
        protected double computePrefHeight(double width) {
            return Math.ceil(getContent().prefHeight(root.getWidth())) + snappedTopInset() + 1;
        }

        @Override
        protected double computeMinHeight(double width) {
            return Math.min(computePrefHeight(width), DETAILS_SHARE * root.getHeight());
        }
    }
}
