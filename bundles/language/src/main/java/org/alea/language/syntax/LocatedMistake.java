package org.alea.language.syntax;

import org.alea.api.Mistake;

/** A mistake that already says where it is, so that no enclosing call need add to it. */
public final class LocatedMistake extends Mistake {
    private static final long serialVersionUID = 1;

    LocatedMistake(String message) {
        super(message);
    }
}
