package org.alea.shell.rng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Provider;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.Call;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.contracts.Origin;
import org.alea.shell.session.Place;
import org.alea.shell.session.Session;
import org.alea.shell.session.Streams;
import org.alea.shell.start.Bench;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.CommandProxy;
import org.junit.jupiter.api.Test;

/** The command in front of a laboratory whose words are always 1 and 2. */
class RngStreamTest implements Language, EngineLab, EngineProvider {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void writesAsManyBytesAsAskedLowestFirst() {
        assertThat(run("rng:stream Any --seed 1 -n 17", out, true)).isZero();
        assertThat(out.toByteArray()).containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1);
    }

    @Test
    void refusesToFillATerminal() {
        assertThat(run("rng:stream Any", out, true)).isEqualTo(2);
        assertThat(out.size()).isZero();
        assertThat(said()).contains("-n BYTES");
    }

    @Test
    void endsQuietlyWhenItsReaderLeaves() {
        assertThat(run("rng:stream Any --seed 1", failing("Broken pipe"), false))
                .isZero();
        assertThat(said()).isEmpty();
    }

    @Test
    void reportsAFullDisk() {
        assertThat(run("rng:stream Any --seed 1", failing("No space left on device"), false))
                .isOne();
        assertThat(said()).contains("No space left");
    }

    private String said() {
        return err.toString(java.nio.charset.StandardCharsets.UTF_8);
    }

    private int run(String line, OutputStream target, boolean terminal) {
        CommandProcessorImpl processor = new CommandProcessorImpl();
        processor.addCommand("rng", new CommandProxy(new RngStream(this, this), "stream"), "stream");
        try (Session session = new Session(
                processor,
                new Bench(),
                new Streams(InputStream.nullInputStream(), target, err, false, terminal),
                false)) {
            return session.run(line, Place.TYPED, false);
        }
    }

    private static OutputStream failing(String message) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(message);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
    }

    @Override
    public <P extends Provider> Call<P> call(Class<P> kind, String noun, String text, String folder) {
        return new Call<>(
                new Installed<>(kind.cast(this), description(), new Origin("test", "1", true)),
                new Arguments(Map.of(), ""));
    }

    @Override
    public Description description() {
        return Description.of("Any", "Never run");
    }

    @Override
    public Engine create(Arguments arguments) {
        return (seed, substream) -> () -> 0;
    }

    @Override
    public Words interleaved(Engine engine, BigInteger seed, int seeds, int substreams) {
        return () -> new long[] {1, 2};
    }

    @Override
    public CompiledModel compile(ModelText model) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Evaluation evaluate(ModelText model) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<BigInteger> integers(Engine engine, BigInteger seed, int count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Cycle cycle(Engine engine, BigInteger seed) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Planes planes(Engine engine, int dimension) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Verdict test(Engine engine, BigInteger seed) {
        throw new UnsupportedOperationException();
    }
}
