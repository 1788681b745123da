package dev.octavo.ui.kit;

/** Which system the window is on, for the few keys and questions that differ. */
public final class Desktop {
    private static final String NAME = System.getProperty("os.name", "");

    public static final boolean MAC = NAME.startsWith("Mac");
    public static final boolean WINDOWS = NAME.startsWith("Windows");

    private Desktop() {}
}
