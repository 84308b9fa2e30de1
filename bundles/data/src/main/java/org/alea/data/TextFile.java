package org.alea.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.contracts.StreamText;

/** Opens a file of text in the encoding that its bytes show: by its mark, else UTF-16, else UTF-8, else Windows-1252. */
final class TextFile {
    private TextFile() {}

    /**
     * The file's characters, without any byte order mark. The file is read once, so it may be a pipe.
     *
     * @param sample how many bytes decide the encoding
     */
    static Reader open(Path file, int sample) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Mistake(file + " is a folder, not a file");
        }
        return open(file, Files.newInputStream(file), sample);
    }

    /** The same for bytes that came from this file. */
    static Reader open(Path file, InputStream in, int sample) throws IOException {
        try {
            byte[] head = in.readNBytes(sample);
            Charset charset = charset(head, head.length < sample);
            String text = new String(head, charset);
            if (text.chars().anyMatch(TextFile::isBinary) || text.startsWith("%PDF-")) {
                throw new Mistake(file + " is a binary file, not text; save it as plain text, or a spreadsheet as CSV");
            }
            int mark = text.startsWith("\uFEFF") ? "\uFEFF".getBytes(charset).length : 0;
            InputStream bytes = new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length - mark), in);
            // A sample of plain ASCII does not rule out Windows-1252 further on.
            return charset.equals(StandardCharsets.UTF_8)
                    ? new StreamText(bytes)
                    : new InputStreamReader(bytes, charset);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The control characters below tab, which no text holds. */
    private static boolean isBinary(int character) {
        return character < '\t';
    }

    private static Charset charset(byte[] head, boolean whole) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        // In UTF-16, every digit, space and Latin letter has a zero for its high byte.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int lopsided = Math.abs(zeros[0] - zeros[1]);
        if (head.length % 2 == 0 && lopsided > Math.min(head.length / 4, 3 + head.length / 20)) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // One stray byte does not outvote the letters that are good UTF-8. A sample may end inside a letter.
        String text = new String(head, 0, whole ? head.length : Math.max(0, head.length - 3), StandardCharsets.UTF_8);
        long malformed = text.chars().filter(c -> c == '\uFFFD').count();
        long wellFormed = text.chars().filter(c -> c > 0x7F).count() - malformed;
        return malformed > wellFormed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        return head.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
    }
}
