/** Control variates: regression of each output on quantities whose means are known. */
@NullMarked
package org.alea.estimators.control;

import org.jspecify.annotations.NullMarked;
