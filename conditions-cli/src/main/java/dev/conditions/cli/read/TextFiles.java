package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the text of a file that somebody has edited, on any system. */
final class TextFiles {

    /** All manifests together. The limits hold in a heap of 256 MB. */
    static final int MEGABYTES_OF_MANIFESTS = 10;

    /** Linux passes no more than 2 MB to a process. */
    static final int MEGABYTES_OF_VARIABLES = 1;

    private TextFiles() {}

    static String read(Path file, int megabytes) {
        try (InputStream content = Files.newInputStream(file)) {
            return read(content, file.toString(), megabytes);
        } catch (IOException failure) {
            throw BadInputException.unreadable(file, failure);
        }
    }

    /** Without a byte-order mark, and with plain line ends. */
    static String read(InputStream content, String name, int megabytes) throws IOException {
        byte[] bytes = content.readNBytes((megabytes << 20) + 1);
        if (bytes.length > megabytes << 20) {
            throw new BadInputException(name + " has more than " + megabytes + " MB.");
        }
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
        try {
            String text = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return (text.startsWith("\ufeff") ? text.substring(1) : text).replace("\r\n", "\n");
        } catch (CharacterCodingException other) {
            throw new BadInputException(name + " is not text in UTF-8.");
        }
    }
}
