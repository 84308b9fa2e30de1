package org.alea.shell.rng;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.options.Values;
import org.alea.shell.session.Reporter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rng:stream}: an engine's words as bytes, for an outside battery. */
@Component(service = Function.class)
@Named(scope = "rng", function = "stream")
public final class RngStream extends ShellCommand<RngStream.Options> {
    private static final int MOST_GENERATORS = 4096;

    private final Language language;
    private final EngineLab lab;

    @Activate
    public RngStream(@Reference Language language, @Reference EngineLab lab) {
        super(Options::new);
        this.language = language;
        this.lab = lab;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        long wanted = options.n == null ? Long.MAX_VALUE : Values.count("-n", options.n, 1, Long.MAX_VALUE);
        int seeds = (int) Values.count("--seeds", options.seeds, 1, MOST_GENERATORS);
        int substreams = (int) Values.count("--substreams", options.substreams, 1, MOST_GENERATORS);
        if (seeds * substreams > MOST_GENERATORS) {
            throw new Mistake(
                    "--seeds times --substreams must be at most " + MOST_GENERATORS + ", but is " + seeds * substreams);
        }
        Reporter reporter = call.session().reporter();
        if (call.isJson()) {
            throw new Mistake("rng:stream writes bytes, which are not JSON: leave out --json, or use rng:draw --raw");
        }
        if (options.n == null && reporter.writesToTerminal()) {
            throw new Mistake("rng:stream would fill the terminal with bytes for ever: pipe it into a program, as in "
                    + "alea rng:stream Xoshiro | dieharder -g 200 -a, or give -n BYTES");
        }
        Specimen specimen = options.engine.read(language, call);
        EngineLab.Words words = specimen.ask((engine, seed) -> lab.interleaved(engine, seed, seeds, substreams));
        if (options.engine.seed == null) {
            // Said first, since a stream usually ends by its reader's leaving.
            reporter.note(Specimen.facts(specimen.seed(), specimen.text()));
        }
        return new Streamed(copy(words, wanted, reporter), specimen.seed(), specimen.text(), List.of());
    }

    private static long copy(EngineLab.Words words, long wanted, Reporter reporter) {
        ByteBuffer bytes = ByteBuffer.allocate(0);
        long written = 0;
        while (written < wanted) {
            long[] block = words.next();
            if (bytes.capacity() != Long.BYTES * block.length) {
                bytes = ByteBuffer.allocate(Long.BYTES * block.length).order(ByteOrder.LITTLE_ENDIAN);
            }
            bytes.asLongBuffer().put(block);
            int length = (int) Math.min(bytes.capacity(), wanted - written);
            if (!reporter.writeBytes(bytes.array(), length)) {
                break;
            }
            written += length;
        }
        return written;
    }

    /** What a script learns of a stream that has ended. */
    public record Streamed(long bytes, BigInteger seed, String engine, List<Warning> warnings) implements Result {
        @Override
        public String text() {
            return "";
        }
    }

    @Command(
            header = "Write an engine's raw bytes to standard output, for dieharder or PractRand.",
            footer = {
                "rng:stream Xoshiro --seed 1 -n 1e6 > bytes.bin",
                "rng:stream Xoshiro --seed 1 --substreams 64 -n 1e6 > chunks.bin"
            })
    static final class Options {
        @Mixin
        EngineOptions engine = new EngineOptions();

        @Option(names = "-n", paramLabel = "BYTES", description = "How many bytes. Default: until the reader leaves.")
        @Nullable
        String n;

        @Option(
                names = "--seeds",
                paramLabel = "K",
                description = "Interleave K seeds from SEED up, a 64-bit word from each in turn.")
        String seeds = "1";

        @Option(
                names = "--substreams",
                paramLabel = "K",
                description = "Interleave the first K substreams, which a run's chunks use.")
        String substreams = "1";
    }
}
