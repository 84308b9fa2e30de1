package org.alea.charts;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java2D into memory, at twice the nominal size so that a projector shows it sharp. */
final class PngCanvas implements Canvas {
    private static final int ZOOM = 2;

    private final BufferedImage image;
    private final Graphics2D graphics;

    private PngCanvas(int width, int height) {
        image = new BufferedImage(ZOOM * width, ZOOM * height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(ZOOM, ZOOM);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** A canvas that is known to have a font. The JDK reports a lack of them with unchecked exceptions of several kinds. */
    static PngCanvas open(int width, int height) throws IOException {
        try {
            PngCanvas canvas = new PngCanvas(width, height);
            if (canvas.graphics.getFontMetrics(font(Lettering.LABEL)).stringWidth("0") == 0) {
                throw new IOException("no font has digits");
            }
            return canvas;
        } catch (RuntimeException | AWTError e) {
            throw new IOException(e);
        }
    }

    @Override
    public void fill(List<List<Point>> polygons, int colour, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
        graphics.fill(path(polygons));
    }

    @Override
    public void stroke(List<List<Point>> lines, int colour, double width, boolean dashed) {
        graphics.setColor(new Color(colour));
        float[] dashes = dashed ? new float[] {DASH, DASH} : null;
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(path(lines));
    }

    @Override
    public void dots(List<Point> centres, int colour, double radius) {
        graphics.setColor(new Color(colour));
        for (Point centre : centres) {
            graphics.fill(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
        }
    }

    @Override
    public void write(String text, Point at, Anchor anchor, Lettering type) {
        AffineTransform level = graphics.getTransform();
        graphics.setColor(new Color(type.colour));
        graphics.setFont(font(type));
        double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
        graphics.translate(at.x(), at.y());
        if (anchor == Anchor.UPWARD) {
            graphics.rotate(-Math.PI / 2);
        }
        graphics.drawString(
                text, (float) (anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2), 0f);
        graphics.setTransform(level);
    }

    byte[] finish() throws IOException {
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            if (!ImageIO.write(image, "png", stream)) {
                throw new IOException("no writer of PNG");
            }
        }
        return bytes.toByteArray();
    }

    private static Font font(Lettering type) {
        return new Font(Font.SANS_SERIF, type.isBold() ? Font.BOLD : Font.PLAIN, type.size);
    }

    private static Path2D path(List<List<Point>> pieces) {
        Path2D path = new Path2D.Double();
        for (List<Point> piece : pieces) {
            path.moveTo(piece.get(0).x(), piece.get(0).y());
            piece.stream().skip(1).forEachOrdered(point -> path.lineTo(point.x(), point.y()));
        }
        return path;
    }
}
