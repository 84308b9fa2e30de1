package org.alea.contracts;

/** The bundle behind a provider, and whether it ships with Alea. */
public record Origin(String bundle, String version, boolean builtIn) {

    /** The bundle as messages name it. */
    public String label() {
        return bundle + " " + version;
    }
}
