package dev.octavo.model.storage;

/** What another program has done to an open file. */
public enum OutsideChange {
    NONE("has not changed"),
    /** Written over, or replaced by another file. */
    REWRITTEN("was changed by another program"),
    GROWN("was made longer by another program"),
    CUT("was cut short by another program"),
    DELETED("was deleted or moved by another program");

    private final String wording;

    OutsideChange(String wording) {
        this.wording = wording;
    }

    /** Returns a sentence about the named file. */
    public String describe(String name) {
        return name + " " + wording + ".";
    }
}
