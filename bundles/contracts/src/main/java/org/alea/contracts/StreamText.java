package org.alea.contracts;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The text of a stream that cannot be looked through beforehand. Its first two bytes tell UTF-16 from UTF-8, and a byte
 * that is not UTF-8 is taken as Windows-1252. It never waits for more than the next character.
 */
public final class StreamText extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).limit(0);
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    public StreamText(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (length > 0 && !chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < 0;
            bytes.position(bytes.position() + Math.max(read, 0)).flip();
            if (decoder == null && (ended || bytes.remaining() > 1)) {
                decoder = charset().newDecoder();
            }
            if (decoder != null) {
                decode(decoder);
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private Charset charset() {
        int first = bytes.remaining() > 1 ? bytes.getChar(0) : 0x2020;
        if (first == 0xFFFE || (first & 0xFF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || first <= 0xFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private void decode(CharsetDecoder from) {
        chars.clear();
        while (from.decode(bytes, chars, ended).isError()) {
            chars.put(new String(new byte[] {bytes.get()}, LEGACY));
        }
        chars.flip();
    }
}
