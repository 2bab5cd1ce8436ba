package dev.conditions.system;

import dev.conditions.support.StubClasses;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Opcodes;

/** Builds a jar, or its unpacked form, with just the metadata that a test wants. */
final class TestJar {

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    static TestJar of(String... classNames) {
        var jar = new TestJar();
        for (String name : classNames) {
            jar.entry(name.replace('.', '/') + ".class", StubClasses.bytesOf(name));
        }
        return jar;
    }

    TestJar entry(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    TestJar text(String name, String content) {
        return entry(name, content.getBytes(StandardCharsets.UTF_8));
    }

    TestJar manifest(String... lines) {
        return text(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\n" + String.join("\n", lines) + "\n");
    }

    TestJar maven(String group, String artifact, String version) {
        return text("META-INF/maven/" + group + "/" + artifact + "/pom.properties", "version=" + version);
    }

    TestJar module(String directory, String version) {
        var writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
        writer.visitModule("org.lib", 0, version).visitRequire("java.base", Opcodes.ACC_MANDATED, null);
        return entry(directory + "module-info.class", writer.toByteArray());
    }

    Path writeTo(Path file) throws IOException {
        try (var jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return file;
    }

    Path unpackTo(Path directory) throws IOException {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Path file = directory.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return directory;
    }
}
