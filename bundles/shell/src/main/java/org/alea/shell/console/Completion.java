package org.alea.shell.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.Provider;
import org.alea.api.engine.EngineProvider;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.alea.shell.command.Invocation;
import org.alea.shell.session.Commands;
import org.alea.shell.session.Explained;
import org.alea.shell.session.Session;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What can come next on a line, from the commands and the providers that are installed at that moment. */
final class Completion {
    private static final int MOST_FILES = 2000;
    private static final Offer NOTHING = new Offer("", List.of());

    private final Session session;

    Completion(Session session) {
        this.session = session;
    }

    Offer after(String line) {
        Typed typed = Typed.of(line);
        if (typed.words().isEmpty()) {
            Commands commands = session.commands();
            return words(
                    typed.current(), typed.current().isEmpty() ? commands.own().keySet() : commands.names());
        }
        Optional<Explained> command = session.commands().explained(typed.words().get(0));
        return command.isPresent() ? argument(command.get().spec(), typed) : files(typed.inside(), typed.quote());
    }

    private Offer argument(CommandSpec spec, Typed typed) {
        OptionSpec awaited = null;
        int position = 0;
        for (String word : typed.words().subList(1, typed.words().size())) {
            OptionSpec option = spec.optionsMap().get(word);
            position += awaited == null && !word.matches("--?[A-Za-z].*") ? 1 : 0;
            awaited = option != null && option.arity().max() > 0 ? option : null;
        }
        if (awaited != null) {
            return value(awaited.paramLabel(), typed);
        }
        int index = position;
        Optional<String> label = spec.positionalParameters().stream()
                .filter(each -> each.index().contains(index))
                .map(ArgSpec::paramLabel)
                .findFirst();
        if (label.isPresent() && !typed.current().startsWith("-")) {
            // NAME is one of what the command lists: a LAW for laws.
            return value(
                    label.get().equals("NAME")
                            ? spec.name().replaceFirst("s$", "").toUpperCase(Locale.ROOT)
                            : label.get(),
                    typed);
        }
        Set<String> options = new TreeSet<>(spec.optionsMap().keySet());
        options.addAll(List.of("--json", "--help"));
        return words(typed.current(), options);
    }

    private Offer value(String label, Typed typed) {
        return switch (label) {
            case "MODEL", "EXPR", "DATA", "CHAIN" -> model(typed);
            case "NAME=VALUE" -> typed.current().contains("=") && typed.quote() != 0 ? model(typed) : NOTHING;
            case "FILE", "DIR" -> files(typed.inside(), typed.quote());
            case "LAW" -> provider(LawProvider.class, typed);
            case "FUNCTION" -> provider(FunctionProvider.class, typed);
            case "ENGINE" -> provider(EngineProvider.class, typed);
            case "ESTIMATOR" -> provider(EstimatorProvider.class, typed);
            case "COMMAND" -> words(typed.current(), session.commands().names());
            default -> NOTHING;
        };
    }

    private Offer provider(Class<? extends Provider> kind, Typed typed) {
        if (typed.inside().contains("(")) {
            return model(typed);
        }
        return new Offer(
                typed.inside(),
                names(kind)
                        .map(name -> new Choice(name, name, typed.quote() == 0))
                        .toList());
    }

    /** Outside quotes a model is a file, or the start of a call, which then gets its opening quote. */
    private Offer model(Typed typed) {
        String text = typed.inside();
        if (typed.quote() == '\'' && text.chars().filter(c -> c == '"').count() % 2 == 1) {
            return files(text.substring(text.lastIndexOf('"') + 1), '"');
        }
        int start = text.length();
        while (start > 0 && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
            start--;
        }
        Offer files = files(text, typed.quote());
        boolean namesFile =
                files.choices().stream().anyMatch(file -> file.text().startsWith(text));
        if (typed.quote() == 0 ? namesFile || start > 0 : namesFile && start > 0) {
            return files;
        }
        String opening = typed.quote() == 0 ? "'" : "";
        String stem = text.substring(start);
        List<String> all = Stream.concat(names(LawProvider.class), names(FunctionProvider.class))
                .toList();
        // Gamma is a law and gamma a function: the other case is offered only where this one fits nothing.
        List<String> exact = all.stream().filter(name -> name.startsWith(stem)).toList();
        List<String> fitting = exact.isEmpty()
                ? all.stream()
                        .filter(name -> name.regionMatches(true, 0, stem, 0, stem.length()))
                        .toList()
                : exact;
        if (fitting.isEmpty() && start == 0) {
            return files;
        }
        return new Offer(
                stem,
                fitting.stream()
                        .map(name -> new Choice((fitting.size() == 1 ? opening : "") + name + "(", name, false))
                        .toList());
    }

    private Offer files(String stem, char quote) {
        String folder = stem.substring(0, stem.lastIndexOf('/') + 1);
        boolean hidden = stem.startsWith(".", folder.length());
        String start = stem.substring(folder.length()).replace("\\", "");
        try (Stream<Path> entries = Files.list(new Invocation(session).path(folder.replace("\\ ", " ")))) {
            return new Offer(
                    stem,
                    entries.filter(entry -> entry.getFileName().toString().startsWith(start))
                            .filter(entry ->
                                    hidden || !entry.getFileName().toString().startsWith("."))
                            .limit(MOST_FILES)
                            .map(entry -> file(folder, entry, quote))
                            .toList());
        } catch (IOException | UncheckedIOException | Mistake e) {
            return NOTHING;
        }
    }

    private static Choice file(String folder, Path entry, char quote) {
        boolean isFolder = Files.isDirectory(entry);
        String name = entry.getFileName() + (isFolder ? "/" : "");
        String written = quote == 0 ? name.replaceAll("[^\\p{L}\\p{N}_./-]", "\\\\$0") : isFolder ? name : name + quote;
        return new Choice(folder + written, name, !isFolder && quote == 0);
    }

    private Stream<String> names(Class<? extends Provider> kind) {
        return session.services().get(Catalogue.class).all(kind).stream().map(Installed::name);
    }

    private static Offer words(String stem, Collection<String> words) {
        return new Offer(
                stem, words.stream().map(word -> new Choice(word, word, true)).toList());
    }

    /** Choices that can replace the {@code stem} before the cursor; JLine keeps those that match it. */
    record Offer(String stem, List<Choice> choices) {}

    /** One choice, and whether a space should follow it. */
    record Choice(String text, String shown, boolean endsWord) {}
}
