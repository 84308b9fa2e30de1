package org.alea.shell.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alea.api.Mistake;
import org.alea.contracts.Spelling;

/**
 * The process's arguments.
 *
 * @param words a command or a script, and its own arguments; none for standard input
 */
record CommandArguments(boolean json, boolean keepGoing, List<String> words) {
    private static final String JSON = "--json";
    private static final String KEEP_GOING = "--keep-going";
    private static final Map<String, String> COMMANDS = Map.of("--help", "help", "-h", "help", "--version", "version");

    /** Alea's own flags may stand anywhere before a {@code --}. */
    static CommandArguments of(String... arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        List<String> flags = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
        boolean json = flags.removeIf(JSON::equals);
        boolean keepGoing = flags.removeIf(KEEP_GOING::equals);
        if (!words.isEmpty()) {
            words.set(0, COMMANDS.getOrDefault(words.get(0), words.get(0)));
        }
        return new CommandArguments(json, keepGoing, List.copyOf(words));
    }

    static Mistake unknownOption(String option) {
        String hint = Spelling.hint(option, List.of(JSON, KEEP_GOING, "--help", "--version"));
        return new Mistake("unknown option " + option
                + (hint.isEmpty() ? "; a command's options go after its name: see alea --help" : hint));
    }
}
