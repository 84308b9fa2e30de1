package org.alea.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.draw.Laws;
import org.alea.language.program.Loop;
import org.alea.language.syntax.Limits;
import org.alea.language.term.RandomNumbers;

/** Makes vectors and matrices, and replaces their elements. */
final class Vectors {

    private Vectors() {}

    /** Numeric members of one shape gain an axis; any others make a list. */
    static Value of(List<Value> members) {
        if (members.isEmpty()) {
            return Numbers.vector();
        }
        if (!members.stream().allMatch(RandomNumbers::isNumeric)
                || members.stream().map(RandomNumbers::shape).distinct().count() > 1) {
            return new Items(members);
        }
        Shape shape = RandomNumbers.shape(members.get(0)).times(members.size());
        if (shape.rank() > Limits.NESTING) {
            throw new Mistake("nesting passes the limit of " + Limits.NESTING + " levels");
        }
        if (members.stream().noneMatch(Value::varies)) {
            double[] elements = new double[shape.size()];
            for (int i = 0; i < members.size(); i++) {
                double[] member = ((Numbers) members.get(i)).toArray();
                System.arraycopy(member, 0, elements, i * member.length, member.length);
            }
            return Numbers.of(shape, elements);
        }
        RandomNumbers.checkSize(shape);
        return RandomNumbers.of(
                shape,
                members.stream()
                        .flatMap(member -> RandomNumbers.columns(member).stream())
                        .toList());
    }

    static Value sequence(Value from, Value to) {
        double first = end(from);
        double length = Loop.length(first, end(to));
        if (!(length <= Shape.MAX_SIZE)) {
            throw new Mistake(
                    "a range may hold at most " + Shape.MAX_SIZE + " numbers, but this is " + from + ".." + to);
        }
        double[] elements = new double[(int) length];
        Arrays.setAll(elements, i -> first + i);
        return Numbers.vector(elements);
    }

    /** Checks that an end of a range is one number, fixed or random. */
    static Value checkEnd(Value end) {
        if (RandomNumbers.shape(Stretching.numeric(end, "a range")).rank() > 0) {
            throw new Mistake("each end of a range must be one number, but one is " + end.kind());
        }
        return end;
    }

    private static double end(Value end) {
        if (checkEnd(end) instanceof Scalar number) {
            return number.value();
        }
        throw new Mistake("a vector's length must be the same in every replication, but this range has a random end; "
                + "a for loop can run over such a range");
    }

    /** How many members a vector, matrix or list has. */
    static int length(Value value) {
        if (value instanceof Items items) {
            return items.values().size();
        }
        if (RandomNumbers.isNumeric(value) && RandomNumbers.shape(value).rank() > 0) {
            return RandomNumbers.shape(value).length(0);
        }
        throw new Mistake("expected a vector, matrix or list, but found " + value.kind()
                + (Laws.isLaw(value) ? "; draw from it first with ~" : ""));
    }

    static Value member(Value value, int position) {
        return value instanceof Items items ? items.values().get(position) : RandomNumbers.element(value, position);
    }

    /** A copy of {@code whole} with the part at these indices replaced. */
    static Value replace(Value whole, List<Value> indices, Value part) {
        if (indices.isEmpty()) {
            if (RandomNumbers.isNumeric(whole)
                    && !(RandomNumbers.isNumeric(part)
                            && RandomNumbers.shape(part).equals(RandomNumbers.shape(whole)))) {
                throw new Mistake(part.kind() + " cannot take the place of " + whole.kind());
            }
            return part;
        }
        if (!(indices.get(0) instanceof Scalar index)) {
            throw new Mistake("an element is set by one index that is the same in every replication");
        }
        int position = Indexing.position(index.value(), length(whole));
        List<Value> members = new ArrayList<>();
        for (int i = 0; i < length(whole); i++) {
            members.add(member(whole, i));
        }
        members.set(position, replace(members.get(position), indices.subList(1, indices.size()), part));
        return of(members);
    }
}
