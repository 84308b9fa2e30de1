/** The life cycle of plug-ins: loading the deploy folder's jars, and saying what is wrong with them. */
@NullMarked
package org.alea.catalogue.plugins;

import org.jspecify.annotations.NullMarked;
