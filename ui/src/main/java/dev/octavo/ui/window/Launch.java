package dev.octavo.ui.window;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of the window. The offset and the range apply to each file.
 *
 * @param goTo an OFFSET for the caret
 * @param select a RANGE to select
 */
public record Launch(
        List<Path> files, @Nullable String goTo, @Nullable String select, boolean readOnly) {}
