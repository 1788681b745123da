package dev.octavo.app.cli;

/** The version that the build wrote into the jar's manifest. */
final class Version {
    private Version() {}

    static String line() {
        String version = Version.class.getPackage().getImplementationVersion();
        return "octavo ".concat(version == null ? "(unpackaged)" : version);
    }
}
