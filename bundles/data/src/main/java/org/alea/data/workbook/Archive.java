package org.alea.data.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;

/** A workbook's zip file while it is open. It counts what it unpacks, since the sizes that a zip declares can be false. */
final class Archive {
    static final long MEGABYTE = 1 << 20;
    /** The limit on all that one reading unpacks. */
    static final long MOST_BYTES = 1024 * MEGABYTE;
    /** Real sheets shrink by a factor of 5 to 20. */
    private static final int MOST_RATIO = 100;
    /** The ratio does not apply below this size. */
    private static final long ALWAYS_ALLOWED = 16 * MEGABYTE;

    private final Path file;
    private final ZipFile zip;
    private long allowance;

    private Archive(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        allowance = Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, MOST_RATIO * Files.size(file)));
    }

    /** Opens the file for the length of one piece of work. */
    static <T> T with(Path file, Work<T> work) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return work.on(new Archive(file, zip));
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            Cancelled.check();
            throw new Mistake(
                    file + " is a damaged or cut-off workbook; copy it again, or open it and save it again as xlsx", e);
        }
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** Opens a part, which may unpack to {@code most} bytes. It is closed with the archive. */
    Part open(String name, long most) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("no part " + name);
        }
        long limit = Math.min(most, allowance);
        if (entry.getSize() > limit) {
            throw tooLarge(name, limit);
        }
        return new Part(new Metered(zip.getInputStream(entry), entry, limit));
    }

    private Mistake tooLarge(String name, long limit) {
        return new Mistake(file + " is too large to unpack: " + name + " passes "
                + Math.round((double) limit / MEGABYTE) + " MB, the limit for it in a workbook of this size;"
                + " save the sheet as CSV");
    }

    /** What is done with an open archive. */
    interface Work<T> {
        T on(Archive archive) throws IOException, XMLStreamException;
    }

    /** Also checks the part's checksum, which {@link ZipFile} does not: a changed digit is still good XML. */
    private final class Metered extends CheckedInputStream {
        private final ZipEntry entry;
        private final long limit;
        private long count;

        Metered(InputStream in, ZipEntry entry, long limit) {
            super(in, new CRC32());
            this.entry = entry;
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            Cancelled.check();
            int read = super.read(into, offset, length);
            if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum in " + entry.getName());
            }
            count += Math.max(read, 0);
            allowance -= Math.max(read, 0);
            if (count > limit) {
                throw tooLarge(entry.getName(), limit);
            }
            return read;
        }
    }
}
