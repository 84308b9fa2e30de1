package org.alea.shell.simulation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Run;
import org.alea.contracts.SampleSink;
import org.alea.contracts.Trace;
import org.alea.contracts.UserFiles;
import org.alea.shell.command.Invocation;
import org.alea.shell.format.Digits;
import org.alea.shell.format.ProgressLine;
import org.jspecify.annotations.Nullable;

/** Receives a sample: into a file as it comes, or else into memory. */
final class Collector implements SampleSink, AutoCloseable {
    /** The most numbers that are kept in memory. */
    static final int MOST_NUMBERS = 2_000_000;

    private final Invocation call;
    private final long n;
    private final Optional<String> file;
    private final Optional<Tracer> tracer;
    private final ProgressLine progress;
    private final long started = System.nanoTime();
    private List<String> names = List.of();
    private boolean scalar;
    private double[] kept = new double[0];
    private UserFiles.@Nullable Table table;
    private long done;

    Collector(Invocation call, long n, Optional<String> file, boolean traced, ProgressLine progress) {
        this.call = call;
        this.n = n;
        this.file = file;
        this.tracer = traced ? Optional.of(new Tracer()) : Optional.empty();
        this.progress = progress;
    }

    @Override
    public void start(List<String> outputs, boolean isScalar) {
        names = outputs;
        scalar = isScalar;
        if (file.isPresent()) {
            table = call.files().csv(call.path(file.get()), outputs);
        } else if ((double) n * outputs.size() > MOST_NUMBERS) {
            throw new Mistake("-n " + n + " asks for more than the " + Digits.count(MOST_NUMBERS)
                    + " numbers that sample shows; add --out FILE.csv to write any number of them");
        } else {
            kept = new double[(int) n * outputs.size()];
        }
    }

    @Override
    public Optional<Trace> trace() {
        return tracer.map(Trace.class::cast);
    }

    @Override
    public void accept(double[][] columns, int count) {
        if (table != null) {
            table.accept(columns, count);
        } else {
            for (int output = 0; output < names.size(); output++) {
                for (int row = 0; row < count; row++) {
                    kept[((int) done + row) * names.size() + output] = columns[output][row];
                }
            }
        }
        if (tracer.isPresent()) {
            for (int row = 0; row < count; row++) {
                tracer.get().made(columns, names.size(), row, scalar);
            }
        }
        done += count;
        progress.update(done, n, (System.nanoTime() - started) / 1e9, () -> "");
    }

    Sampled finish(Run run) {
        Cancelled.check();
        if (table != null) {
            table.commit();
        }
        List<Warning> warnings = new ArrayList<>(run.warnings());
        tracer.flatMap(Tracer::warning).ifPresent(warnings::add);
        return new Sampled(
                run.n(),
                run.seed(),
                run.engine(),
                run.seconds(),
                run.acceptance(),
                names,
                file.isPresent() ? null : values(),
                file,
                tracer.map(Tracer::stories),
                run.plugins(),
                warnings);
    }

    @Override
    public void close() {
        if (table != null) {
            table.close();
        }
    }

    /** A view, so that a large sample is not boxed all at once. */
    private List<Object> values() {
        int width = names.size();
        return new AbstractList<>() {
            @Override
            public Object get(int row) {
                Objects.checkIndex(row, size());
                // Writing millions of values takes seconds, and reads them all here.
                Cancelled.check();
                return scalar
                        ? (Object) kept[row]
                        : Arrays.stream(kept, row * width, (row + 1) * width)
                                .boxed()
                                .toList();
            }

            @Override
            public int size() {
                return (int) done;
            }
        };
    }
}
