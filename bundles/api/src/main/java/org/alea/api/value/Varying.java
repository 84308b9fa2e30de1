package org.alea.api.value;

/**
 * Stands for an argument that differs between replications, of which only the shape is known before the run. For a
 * law, the shape is that of one draw. Only the provider methods that say so are ever handed one.
 */
public record Varying(Shape shape) implements Value {

    @Override
    public String kind() {
        return shape.toString();
    }

    @Override
    public boolean varies() {
        return true;
    }
}
