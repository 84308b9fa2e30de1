package org.alea.shell.console;

import java.util.List;
import java.util.Optional;
import org.alea.shell.session.Statements;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine when a statement needs another line, and which part of a line Tab replaces with what. */
final class LineSyntax implements Parser, Completer {
    private final Completion completion;

    LineSyntax(Completion completion) {
        this.completion = completion;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.COMPLETE) {
            return new Line(line, cursor, completion.after(line.substring(0, cursor)));
        }
        Optional<String> missing = Statements.missing(line);
        if (missing.isPresent()) {
            throw new EOFError(-1, -1, "unfinished", missing.get());
        }
        return new Line(line, cursor, new Completion.Offer("", List.of()));
    }

    @Override
    public boolean isEscapeChar(char c) {
        return false;
    }

    @Override
    public void complete(LineReader reader, ParsedLine parsed, List<Candidate> candidates) {
        if (parsed instanceof Line line) {
            for (Completion.Choice choice : line.offer().choices()) {
                candidates.add(new Candidate(choice.text(), choice.shown(), null, null, null, null, choice.endsWord()));
            }
        }
    }

    /** A line whose one word is the stem being completed, which may lie inside a quoted model. */
    private record Line(String line, int cursor, Completion.Offer offer) implements CompletingParsedLine {
        @Override
        public String word() {
            return offer.stem();
        }

        @Override
        public int wordCursor() {
            return word().length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return wordCursor();
        }

        @Override
        public int rawWordLength() {
            return wordCursor();
        }
    }
}
