/**
 * Octavo's logic. Only the bytestring library is exported; the other packages serve Octavo's own window and command
 * line and may change in any release.
 */
module dev.octavo.model {
    exports dev.octavo.model.bytes;

    requires static com.google.gson;
    requires static org.jspecify;
    requires static re2j;
}
