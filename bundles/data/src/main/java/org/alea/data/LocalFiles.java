package org.alea.data;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.contracts.UserFiles;
import org.osgi.service.component.annotations.Component;

/** Users' files on this machine's file system. */
@Component
public final class LocalFiles implements UserFiles {
    /** The most characters in a model or a script. */
    static final int MAX_TEXT = 10_000_000;

    @Override
    public String text(Path file) {
        StringBuilder text = new StringBuilder();
        try (Reader reader = TextFile.open(file, MAX_TEXT)) {
            char[] buffer = new char[8192];
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                text.append(buffer, 0, read);
                if (text.length() > MAX_TEXT) {
                    throw new Mistake(file + " is too long: a model or script may have at most " + MAX_TEXT
                            + " characters; read data with data(path)");
                }
            }
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    @Override
    public Table csv(Path file, List<String> header) {
        try {
            return new CsvOutput(file, header);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    @Override
    public Draft draft(Path file) {
        try {
            return new FileDraft(file, Destination.open(file));
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
