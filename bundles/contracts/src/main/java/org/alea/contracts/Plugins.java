package org.alea.contracts;

import java.nio.file.Path;
import java.util.List;
import org.alea.api.Mistake;

/** The plug-ins of the running workbench: the files in the deploy folder, and bundles that were installed by hand. */
public interface Plugins {

    /**
     * Copies a jar into the deploy folder in one step, in place of any jar there with the same symbolic name, and
     * returns once the new services are usable, also when the version number is unchanged.
     *
     * @throws Mistake with the reason, if the jar cannot start; the version that was running then still is
     */
    Plugin deploy(Path jar);

    /** Every plug-in, working or not, in order of name. */
    List<Plugin> list();

    /**
     * Takes a plug-in away, and returns once its services are gone. Its file is kept in another folder.
     *
     * @param name that of the plug-in, of its file, or of something that it provides
     * @return the plug-in as it was, in the state {@code REMOVED} and with the place where its file is now
     * @throws Mistake if the name is a built-in's, nobody's, or fits several plug-ins
     */
    Plugin remove(String name);
}
