package org.alea.catalogue.plugins;

import org.alea.contracts.Plugin;

/**
 * Something wrong with a plug-in.
 *
 * @param state that of a plug-in which has this and no working provider; {@code ACTIVE} for a mere remark
 */
record Finding(Plugin.State state, String words) {}
