package org.alea.language.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.RowSampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Uniforms;
import org.alea.language.term.Buffers;
import org.alea.language.term.RandomNumbers;

/** Makes the sampler of any law or number, for one source and one instruction's buffers. */
public record RowSamplers(Buffers buffers, Source source, Uniforms uniforms) {
    private static final int[] EVERY_ROW =
            IntStream.range(0, BlockFunction.MAX_ROWS).toArray();

    /** The sampler of something that reads no column. */
    static VectorSampler fixed(Value law, Source source) {
        return new RowSamplers(new Buffers(List.of(), new double[0][]), source, new Uniforms()).wholeBlocks(law);
    }

    static Numbers row(Shape shape, double[][] columns, int row) {
        double[] elements = new double[columns.length];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = columns[i][row];
        }
        return Numbers.of(shape, elements);
    }

    /** One draw for each row of a block. */
    VectorSampler wholeBlocks(Value law) {
        RowSampler sampler = of(law);
        // A copy, since a provider is handed the array.
        int[] rows = EVERY_ROW.clone();
        return (out, count) -> sampler.fill(rows, out, count);
    }

    RowSampler of(Value value) {
        if (value instanceof RandomLaw law) {
            return law.sampler(this);
        }
        if (value instanceof Distribution law) {
            VectorSampler sampler = VectorLaw.of(law).sampler(source);
            return (rows, out, count) -> sampler.fill(out, count);
        }
        return value instanceof Items items ? sideBySide(items.values()) : read(RandomNumbers.columns(value));
    }

    RowSampler read(List<Column> columns) {
        double[][] from = columns.stream()
                .map(column -> column.isConstant() ? new double[0] : buffers.of(column))
                .toArray(double[][]::new);
        return (rows, out, count) -> {
            for (int element = 0; element < from.length; element++) {
                if (from[element].length == 0) {
                    Arrays.fill(out[element], 0, count, columns.get(element).value());
                } else {
                    gather(from[element], rows, out[element], count);
                }
            }
        };
    }

    private static void gather(double[] from, int[] rows, double[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from[rows[i]];
        }
    }

    private RowSampler sideBySide(List<Value> members) {
        List<RowSampler> each = members.stream().map(this::of).toList();
        double[][] part = new double[Laws.commonShape(members).size()][];
        return (rows, out, count) -> {
            for (int i = 0; i < each.size(); i++) {
                System.arraycopy(out, i * part.length, part, 0, part.length);
                each.get(i).fill(rows, part, count);
            }
        };
    }
}
