/** What every family of laws is built on, so that a law is one short file. */
@NullMarked
package org.alea.laws.family;

import org.jspecify.annotations.NullMarked;
