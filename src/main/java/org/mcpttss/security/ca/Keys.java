package org.mcpttss.security.ca;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** What is kept between runs. It is one file, so that runs which start together cannot mix their keys. */
record Keys(X509Certificate certificate, KeyPair authority, KeyPair server, KeyPair token) {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN [A-Z ]+-----([^-]+)-----END");
    private static final int MOST_BYTES = 1 << 16;

    static Keys generate() throws GeneralSecurityException {
        KeyPair authority = pair();
        return new Keys(Certificates.authority(authority), authority, pair(), pair());
    }

    /** RSA, which the oldest clients take too. */
    static KeyPair pair() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        return generator.generateKeyPair();
    }

    static Keys keptIn(Path file) throws IOException, GeneralSecurityException {
        if (!Files.exists(file)) {
            Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
            // A temporary file is its owner's alone, and a link never replaces the file of a faster run.
            Path draft = Files.createTempFile(folder, "test-ca", ".tmp");
            try {
                Files.writeString(draft, generate().text(), US_ASCII);
                publish(draft, file);
            } catch (FileAlreadyExistsException e) {
                return read(file);
            } finally {
                Files.deleteIfExists(draft);
            }
        }
        return read(file);
    }

    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (UnsupportedOperationException | IOException e) {
            Files.move(draft, file);
        }
    }

    private static Keys read(Path file) throws IOException, GeneralSecurityException {
        List<byte[]> blocks;
        try (InputStream in = Files.newInputStream(file)) {
            blocks = BLOCK.matcher(new String(in.readNBytes(MOST_BYTES), US_ASCII))
                    .results()
                    .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new GeneralSecurityException("it is not base64", e);
        }
        if (blocks.size() != 4) {
            throw new GeneralSecurityException("it does not hold one certificate and three keys");
        }
        X509Certificate certificate = (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(blocks.get(0)));
        certificate.checkValidity();
        return new Keys(certificate, pairOf(blocks.get(1)), pairOf(blocks.get(2)), pairOf(blocks.get(3)));
    }

    private static KeyPair pairOf(byte[] pkcs8) throws GeneralSecurityException {
        KeyFactory rsa = KeyFactory.getInstance("RSA");
        if (rsa.generatePrivate(new PKCS8EncodedKeySpec(pkcs8)) instanceof RSAPrivateCrtKey key) {
            return new KeyPair(
                    rsa.generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent())), key);
        }
        throw new GeneralSecurityException("a key is incomplete");
    }

    private String text() throws GeneralSecurityException {
        return pem(certificate) + pem(authority) + pem(server) + pem(token);
    }

    static String pem(X509Certificate certificate) throws GeneralSecurityException {
        return pem("CERTIFICATE", certificate.getEncoded());
    }

    static String pem(KeyPair pair) {
        return pem("PRIVATE KEY", pair.getPrivate().getEncoded());
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der)
                + "\n-----END " + label + "-----\n";
    }
}
