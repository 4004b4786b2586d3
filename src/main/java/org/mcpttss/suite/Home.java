package org.mcpttss.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The folder that holds {@code testcases} and {@code profiles}: the launcher's, or else a copy of those in the jar. */
public final class Home implements AutoCloseable {
    private static final String PACKED = "org/mcpttss/home/";

    private final Path path;
    private final boolean unpacked;

    private Home(Path path, boolean unpacked) {
        this.path = path;
        this.unpacked = unpacked;
    }

    /** Throws if the jar's copy cannot be put into a temporary folder. */
    public static Home find() throws IOException {
        String named = System.getProperty("mcptt-ss.home");
        URL packed = named == null ? Home.class.getResource("/" + PACKED) : null;
        if (packed == null) {
            return new Home(Path.of(named == null ? "" : named).toAbsolutePath(), false);
        }
        try {
            return packed.openConnection() instanceof JarURLConnection jar
                    ? unpack(Path.of(jar.getJarFileURL().toURI()))
                    : new Home(Path.of(packed.toURI()), false);
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the cases at " + packed, e);
        }
    }

    private static Home unpack(Path jar) throws IOException {
        Home home = new Home(Files.createTempDirectory("mcptt-ss-"), true);
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (entry.getName().startsWith(PACKED) && !entry.isDirectory()) {
                    Path copy = home.path.resolve(entry.getName().substring(PACKED.length()));
                    Files.createDirectories(requireNonNull(copy.getParent()));
                    Files.copy(file.getInputStream(entry), copy);
                }
            }
        } catch (IOException e) {
            home.close();
            throw e;
        }
        return home;
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        if (unpacked) {
            delete(path.toFile());
        }
    }

    /** What cannot be deleted stays among the system's temporary files, and does no harm. */
    private static void delete(java.io.File file) {
        for (java.io.File child : Objects.requireNonNullElse(file.listFiles(), new java.io.File[0])) {
            delete(child);
        }
        var unused = file.delete();
    }
}
