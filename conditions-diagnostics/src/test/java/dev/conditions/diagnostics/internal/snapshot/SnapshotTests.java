package dev.conditions.diagnostics.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTests {

    private static final Path VERSION_1 = Path.of("src/test/resources/snapshot-version-1.txt");

    private static final List<Snapshot.Entry> STORED = List.of(
            new Snapshot.Entry("cardPayments", "com.example.CardPayments", "com.example.CardPayments"),
            new Snapshot.Entry("grüße", "java.lang.String", "com.example.Shop$Texts#greeting"),
            new Snapshot.Entry("jpa.named-queries", "?", "a definition in code"));

    @TempDir
    Path directory;

    @Test
    void versionOneIsReadWholeAndWrittenAlike() {
        Snapshot stored = SnapshotFile.read(VERSION_1.toString());
        assertThat(stored.entries()).isEqualTo(STORED);
        SnapshotFile.write(stored, directory.resolve("new/folders/copy.txt").toString());
        assertThat(directory.resolve("new/folders/copy.txt")).hasSameBinaryContentAs(VERSION_1);
        assertThat(directory.resolve("new/folders")).isDirectoryNotContaining("glob:**.tmp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void fileIsReadAsEditorsSaveIt(String charset) throws IOException {
        String edited = "\ufeff\n"
                + Files.readString(VERSION_1)
                        .replace("\n", " \r\n\r\n# a comment\r\n")
                        .replace("\t", "    ");
        assertThat(SnapshotFile.read(Files.write(directory.resolve("edited"), edited.getBytes(Charset.forName(charset)))
                                .toString())
                        .entries())
                .isEqualTo(STORED);
    }

    @ParameterizedTest
    @CsvSource({
        "'', is not a snapshot",
        "buy milk, is not a snapshot",
        "# conditions snapshot 2, has the format version 2",
        "# conditions snapshot 1|<<<<<<< HEAD, Line 2 of"
    })
    void otherFileIsRefusedByName(String content, String words) throws IOException {
        Path file = Files.writeString(directory.resolve("notes.txt"), content.replace('|', '\n'));
        assertThatThrownBy(() -> SnapshotFile.read(file.toString()))
                .hasMessageContainingAll("notes.txt", words)
                .hasMessageNotContaining("milk");
    }

    @Test
    void pathThatCannotBeUsedIsNamed() throws IOException {
        Path blocker = Files.writeString(directory.resolve("blocker"), "");
        assertThatThrownBy(() -> SnapshotFile.read(directory + "/absent"))
                .hasMessageContaining("absent' cannot be read: there is no such file");
        assertThatThrownBy(() -> SnapshotFile.write(new Snapshot(STORED), blocker + "/a"))
                .hasMessageContaining("a file stands in the place of its folder");
        assertThatThrownBy(() -> SnapshotFile.write(new Snapshot(STORED), directory.toString()))
                .hasMessageContaining("it is a directory");
    }

    @ParameterizedTest
    @CsvSource({
        "a.B#12, a.B",
        "a.B#0.fragment, a.B.fragment",
        "(inner bean)#7a1e, (inner bean)",
        "a.B$$SpringCGLIB$$0, a.B",
        "jdk.proxy2.$Proxy71, jdk.proxy.$Proxy",
        "a.B#facade, a.B#facade",
        "a.B#decade2, a.B#decade2",
        "'#first', \\u0023first"
    })
    void lineHoldsNoGeneratedNumber(String text, String field) {
        assertThat(Snapshot.field(text)).isEqualTo(field);
    }
}
