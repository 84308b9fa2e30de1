package org.alea.shell.command;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.api.Mistake;
import org.alea.contracts.Spelling;
import org.alea.shell.session.Quoting;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Fills a command's options from its words, with picocli, and says what is wrong in Alea's terms. */
final class Grammar {
    private static final Pattern LONG_OPTION = Pattern.compile("(--[A-Za-z][\\w-]*)(=.*)?", Pattern.DOTALL);
    private static final Pattern SHORT_OPTION = Pattern.compile("(-[A-Za-z][A-Za-z-]*)(=.*)?", Pattern.DOTALL);

    static {
        // Picocli would otherwise load these classes, and look for Groovy, at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private final String name;
    private final CommandLine parser;

    Grammar(String name, Object options) {
        this.name = name;
        // A word such as -2^2 or @x is an expression, not an option or a file of arguments.
        this.parser = new CommandLine(options)
                .setCommandName(name)
                .setExpandAtFiles(false)
                .setUnmatchedOptionsArePositionalParams(true)
                .setUnmatchedArgumentsAllowed(true);
    }

    CommandSpec spec() {
        return parser.getCommandSpec();
    }

    void read(List<String> words) {
        refuseUnknown(words, LONG_OPTION);
        List<String> extra;
        try {
            extra = parser.parseArgs(words.toArray(String[]::new)).unmatched();
        } catch (CommandLine.MissingParameterException e) {
            ArgSpec missing = e.getMissing().get(0);
            String who =
                    missing instanceof OptionSpec option && words.stream().anyMatch(List.of(option.names())::contains)
                            ? option.longestName()
                            : name;
            String what = who.equals(name) && missing instanceof OptionSpec option ? option.longestName() + " " : "";
            throw new Mistake(who + " needs " + what + missing.paramLabel() + seeHelp(), e);
        } catch (CommandLine.OverwrittenOptionException e) {
            String twice = e.getOverwritten() instanceof OptionSpec option
                    ? option.longestName()
                    : e.getOverwritten().paramLabel();
            throw new Mistake(twice + " is given more than once", e);
        } catch (CommandLine.ParameterException e) {
            throw new Mistake(e.getMessage() + seeHelp(), e);
        }
        if (!extra.isEmpty()) {
            refuseUnknown(words, SHORT_OPTION);
            boolean takesModel = spec().positionalParameters().stream()
                    .anyMatch(each -> each.paramLabel().matches("MODEL|EXPR|DATA|CHAIN"));
            throw new Mistake(name + " does not expect \"" + extra.get(0) + "\""
                    + (takesModel ? "; " + Quoting.HINT : seeHelp()));
        }
    }

    private void refuseUnknown(List<String> words, Pattern shape) {
        Set<String> known = new TreeSet<>(spec().optionsMap().keySet());
        known.addAll(List.of("--json", "--help"));
        for (String word : words.contains("--") ? words.subList(0, words.indexOf("--")) : words) {
            Matcher option = shape.matcher(word);
            if (option.matches() && !known.contains(option.group(1))) {
                String hint = Spelling.hint(option.group(1), known);
                throw new Mistake(name + " has no option " + option.group(1) + (hint.isEmpty() ? seeHelp() : hint));
            }
        }
    }

    private String seeHelp() {
        return "; see help " + name;
    }
}
