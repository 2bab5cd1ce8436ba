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

    private static final int LARGEST = 50 << 20;

    private TextFiles() {}

    static String read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return read(content, file.toString());
        } catch (IOException failure) {
            throw BadInputException.unreadable(file, failure);
        }
    }

    /** Without a byte-order mark, and with plain line ends. */
    static String read(InputStream content, String name) throws IOException {
        byte[] bytes = content.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new BadInputException(name + " has more than 50 MB.");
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
