package dev.octavo.ui.commands;

/** Where a command stands in the menus. Sections show in this order, with a line between them. */
public enum Section {
    FILE_OPEN("File"),
    FILE_RECENT("File", "Open Recent"),
    FILE_FORGET("File", "Open Recent"),
    FILE_SAVE("File"),
    FILE_TRANSFER("File"),
    FILE_CLOSE("File"),
    EDIT_HISTORY("Edit"),
    EDIT_CLIPBOARD("Edit"),
    EDIT_COPY("Edit"),
    EDIT_COPY_AS("Edit", "Copy As"),
    EDIT_BYTES("Edit"),
    EDIT_MODE("Edit"),
    REGION_SHAPE("Region"),
    REGION_TRANSFORM("Region"),
    REGION_PIECES("Region", "Pieces"),
    SEARCH_FIND("Search"),
    SEARCH_REPLACE("Search"),
    SEARCH_GO("Search"),
    SEARCH_SET("Search"),
    TOOLS_STRUCTURE("Tools", "Structure"),
    TOOLS_BOOKMARKS("Tools", "Bookmarks"),
    TOOLS_COMPARE("Tools"),
    TOOLS_OTHER("Tools"),
    VIEW_PALETTE("View"),
    VIEW_SIDE_PANELS("View", "Panels"),
    VIEW_BOTTOM_PANELS("View", "Panels"),
    VIEW_PANES("View", "Panes"),
    VIEW_OVERVIEW("View", "Overview"),
    VIEW_ROW("View", "Bytes per Row"),
    VIEW_NUMBERS("View", "Numbers"),
    VIEW_THEME("View", "Theme"),
    VIEW_FONT("View"),
    VIEW_FOCUS("View"),
    HELP("Help");

    private final String menu;
    private final String submenu;

    Section(String menu) {
        this(menu, "");
    }

    Section(String menu, String submenu) {
        this.menu = menu;
        this.submenu = submenu;
    }

    public String menu() {
        return menu;
    }

    /** Returns the submenu that holds the section, or nothing if the menu holds it directly. */
    public String submenu() {
        return submenu;
    }
}
