package org.mcpttss.security.ca;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * The authority that a client under test is told to trust. Its keys are made on first use and kept, so that the client
 * is told once. Nothing is read or made before it is asked for, and one instance serves any number of threads.
 */
public final class TestCa {
    private static final String FILE = "test-ca.keys";

    private final Path file;
    private final boolean mustKeep;
    private final Map<List<String>, SSLContext> servers = new HashMap<>();
    private final Map<String, SSLContext> clients = new HashMap<>();
    private @Nullable Keys keys;

    /** The keys cannot be made, kept or read. The message says what to do. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Unavailable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** A certificate and its private key, each in PEM. */
    public record Credential(String certificate, String key) {}

    private interface Work<T> {
        T with(Keys keys) throws GeneralSecurityException, IOException;
    }

    private TestCa(Path folder, boolean mustKeep) {
        this.file = folder.resolve(FILE);
        this.mustKeep = mustKeep;
    }

    public static TestCa in(Path folder) {
        return new TestCa(folder, true);
    }

    /** For a client in this process, which can as well trust an authority that ends with the run. */
    public static TestCa keptIfPossible(Path folder) {
        return new TestCa(folder, false);
    }

    public X509Certificate certificate() {
        return use(Keys::certificate);
    }

    public String pem() {
        return use(own -> Keys.pem(own.certificate()));
    }

    /** The RSA key that signs tokens. */
    public KeyPair tokenKey() {
        return use(Keys::token);
    }

    /** For a server with these names and addresses. It trusts the client certificates of this authority. */
    public synchronized SSLContext server(Collection<String> hosts) {
        return servers.computeIfAbsent(
                hosts.stream().distinct().toList(),
                names -> use(own -> context(own, presenting(own, "mcptt-ss", own.server(), names))));
    }

    /** For a client in this process that presents a certificate. */
    public synchronized SSLContext client(String name) {
        return clients.computeIfAbsent(
                name, key -> use(own -> context(own, presenting(own, name, own.server(), List.of()))));
    }

    /** For a client in this process that presents none. */
    public synchronized SSLContext trusting() {
        return clients.computeIfAbsent("", key -> use(own -> context(own, new KeyManager[0])));
    }

    /** For a client elsewhere, with a key of its own. */
    public Credential issue(String name) {
        return use(own -> {
            KeyPair pair = Keys.pair();
            return new Credential(Keys.pem(Certificates.leaf(own, name, pair.getPublic(), List.of())), Keys.pem(pair));
        });
    }

    private static KeyManager[] presenting(Keys own, String subject, KeyPair pair, List<String> hosts)
            throws GeneralSecurityException, IOException {
        Certificate[] chain = {Certificates.leaf(own, subject, pair.getPublic(), hosts), own.certificate()};
        KeyStore store = emptyStore();
        store.setKeyEntry("own", pair.getPrivate(), new char[0], chain);
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, new char[0]);
        return factory.getKeyManagers();
    }

    private static SSLContext context(Keys own, KeyManager[] identity) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        store.setCertificateEntry("authority", own.certificate());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(identity, trust.getTrustManagers(), null);
        return context;
    }

    /** It never leaves memory, and PKCS #12 would spend its time on deriving a key from the empty password. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private synchronized <T> T use(Work<T> work) {
        try {
            if (keys == null) {
                keys = load();
            }
            return work.with(keys);
        } catch (IOException e) {
            throw new Unavailable(
                    "the test CA cannot be kept in " + file + " ("
                            + e.getClass().getSimpleName() + "): set MCPTT_SS_STATE to a folder that you may write to",
                    e);
        } catch (GeneralSecurityException e) {
            throw new Unavailable(
                    "the test CA in " + file + " cannot be used (" + e.getMessage()
                            + "): delete the file, and give the client the new certificate",
                    e);
        }
    }

    private Keys load() throws IOException, GeneralSecurityException {
        try {
            return Keys.keptIn(file);
        } catch (IOException | GeneralSecurityException e) {
            if (mustKeep) {
                throw e;
            }
            return Keys.generate();
        }
    }
}
