package org.mcpttss.server.web;

import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.mcpttss.result.Endpoint;

/** One listening port, with a thread for each connection. */
final class Listener implements Closeable {
    private static final int MOST_CONNECTIONS = 64;

    private final ServerSocket server = new ServerSocket();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();

    /** The key is the profile's, for the message if the port is taken. */
    Listener(Endpoint at, String key) throws IOException {
        try {
            server.setReuseAddress(true);
            server.bind(at.socketAddress());
        } catch (IOException e) {
            server.close();
            throw new IOException("cannot listen on " + at + " (" + e.getMessage() + "); change " + key, e);
        }
    }

    int port() {
        return server.getLocalPort();
    }

    void serve(Conversation.Shared shared) {
        start(() -> {
            while (!server.isClosed()) {
                try {
                    admit(server.accept(), shared);
                } catch (IOException e) {
                    // Closed, or the connection was gone before it could be taken.
                }
            }
        });
    }

    private void admit(Socket socket, Conversation.Shared shared) throws IOException {
        open.add(socket);
        if (server.isClosed() || open.size() > MOST_CONNECTIONS) {
            shared.progress().problem("more than " + MOST_CONNECTIONS + " connections came to port " + port());
            open.remove(socket);
            socket.close();
            return;
        }
        start(() -> {
            try (socket) {
                new Conversation(shared, socket).hold();
            } catch (IOException e) {
                // A client may drop a connection at any time.
            } finally {
                open.remove(socket);
            }
        });
    }

    private void start(Runnable work) {
        Thread thread = new Thread(work, "http-" + port());
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : open) {
            socket.close();
        }
    }
}
