package org.alea.laws.region;

/** A side of a polygon, from the vertex {@code index} to the next, with its ends put in order of x. */
record Side(int index, Point left, Point right) {
    static Side between(int index, Point a, Point b) {
        return a.x() <= b.x() ? new Side(index, a, b) : new Side(index, b, a);
    }

    /** Its point above x. The side is not vertical. */
    Point at(double x) {
        return x == right.x()
                ? right
                : new Point(x, left.y() + (right.y() - left.y()) * ((x - left.x()) / (right.x() - left.x())));
    }

    boolean holds(Point point) {
        return point.x() >= left.x()
                && point.x() <= right.x()
                && point.y() >= bottom()
                && point.y() <= top()
                && Point.turn(left, right, point) == 0;
    }

    /** Whether the two cross or touch. */
    boolean meets(Side other) {
        return bottom() <= other.top()
                && other.bottom() <= top()
                && ((separates(other) && other.separates(this))
                        || holds(other.left)
                        || holds(other.right)
                        || other.holds(left)
                        || other.holds(right));
    }

    /** Whether two sides with a vertex in common have more than that in common. */
    boolean overlaps(Side next) {
        return (holds(next.left) && holds(next.right)) || (next.holds(left) && next.holds(right));
    }

    private boolean separates(Side other) {
        return Point.turn(left, right, other.left) * Point.turn(left, right, other.right) < 0;
    }

    private double bottom() {
        return Math.min(left.y(), right.y());
    }

    private double top() {
        return Math.max(left.y(), right.y());
    }

    @Override
    public String toString() {
        return "the side between " + left + " and " + right;
    }
}
