/** Watches a run's outputs for what makes an error bar untrustworthy: values not finite, no hits, a heavy tail. */
@NullMarked
package org.alea.estimators.watch;

import org.jspecify.annotations.NullMarked;
