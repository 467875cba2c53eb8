package org.reslot.lambda.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Puts TLS, with a certificate of its own making, before a plain server on loopback. All of AWS speaks TLS. */
public final class TlsFront implements AutoCloseable {

    private static final String LOOPBACK = "127.0.0.1";
    private static final String PASSWORD = "for-tests";

    private final Path keys;
    private final ServerSocket listener;
    private final int plainPort;

    public TlsFront(Path folder, String plainEndpoint)
            throws IOException, InterruptedException, GeneralSecurityException {
        keys = folder.resolve("keys.p12");
        plainPort = URI.create(plainEndpoint).getPort();
        makeKeys();
        var managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        var context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        listener = context.getServerSocketFactory().createServerSocket(0, 0, InetAddress.getByName(LOOPBACK));
        Programs.daemon(this::acceptAll).start();
    }

    public String endpoint() {
        return "https://" + LOOPBACK + ":" + listener.getLocalPort();
    }

    public List<String> optionsToTrust() {
        return List.of("-Djavax.net.ssl.trustStore=" + keys, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    private void makeKeys() throws IOException, InterruptedException {
        Path log = Programs.newLog("keytool");
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:" + LOOPBACK,
                "-keystore",
                keys.toString(),
                "-storepass",
                PASSWORD);
        if (Programs.start(command, Map.of(), log).waitFor() != 0) {
            throw new IllegalStateException(Files.readString(log));
        }
    }

    private void acceptAll() {
        try {
            while (true) {
                Socket secure = listener.accept();
                var plain = new Socket(LOOPBACK, plainPort);
                Programs.daemon(() -> copy(secure, plain)).start();
                Programs.daemon(() -> copy(plain, secure)).start();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException hungUp) {
            // The other side sees its connection close.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
