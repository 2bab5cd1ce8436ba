package com.example.userstore;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Lists a directory with a command of the operating system that prints one name a line. */
record DirectoryLister(List<String> command) {

    List<String> list(Path directory) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = process.inputReader()) {
            List<String> lines = output.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(command + " failed: " + lines);
            }
            return lines;
        }
    }
}
