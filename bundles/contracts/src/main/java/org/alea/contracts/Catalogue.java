package org.alea.contracts;

import java.util.List;
import java.util.Optional;
import org.alea.api.Provider;

/** The providers that are installed now. A kind is a service interface, such as {@code LawProvider.class}. */
public interface Catalogue {

    /** The provider in use for each name, in order of name. */
    <P extends Provider> List<Installed<P>> all(Class<P> kind);

    default <P extends Provider> Optional<Installed<P>> find(Class<P> kind, String name) {
        return all(kind).stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
