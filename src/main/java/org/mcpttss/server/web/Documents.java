package org.mcpttss.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcpttss.profile.Profile;
import org.w3c.dom.Element;

/** The documents as they are now, and which of them the client holds. A change lasts until {@link #restore}. */
public final class Documents {
    private final Profile profile;
    private final Site site;
    private final Map<Name, String> changed = new HashMap<>();
    private final Map<Name, String> held = new HashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Map<Name, String> originals;
    private UUID salt = UUID.randomUUID();

    /**
     * Tells one document from the others.
     *
     * @param group empty but for a group document
     */
    record Name(DocumentType type, String group) {
        @Override
        public String toString() {
            return group.isEmpty() ? "the " + type.word() + " document" : "the document of " + group;
        }
    }

    /** One document as it is now. The tag is without its quotes. */
    record Version(String etag, String content) {}

    Documents(Profile profile, Site site) {
        this.profile = profile;
        this.site = site;
        this.originals = made(Protection.NONE);
    }

    private Map<Name, String> made(Protection protection) {
        ConfigurationText device = new ConfigurationText(profile, site, protection);
        UserText user = new UserText(profile, protection);
        Map<String, String> own = site.web().documents();
        Map<Name, String> all = new LinkedHashMap<>();
        Map.of(
                        DocumentType.INITIAL, device.initial(),
                        DocumentType.UE, device.ue(),
                        DocumentType.USER, user.userProfile(),
                        DocumentType.SERVICE, device.service())
                .forEach((type, text) -> all.put(new Name(type, ""), own.getOrDefault(type.word(), text)));
        user.groups()
                .forEach((key, uri) -> all.putIfAbsent(
                        new Name(DocumentType.GROUP, uri), own.getOrDefault("group-" + key, user.group(key))));
        all.replaceAll((name, text) -> Xml.DECLARATION + text);
        return all;
    }

    /** Call it before the client comes. A user's own documents stay as they are. */
    public synchronized void protect(Protection protection) {
        originals = made(protection);
    }

    /** The listener runs after each change, on the thread that made it. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The document at a path, if we have it. */
    synchronized Optional<Name> at(String path) {
        String document = path.split("/~~/", 2)[0];
        return DocumentType.at(document)
                .flatMap(type -> originals.keySet().stream()
                        .filter(name -> name.type() == type)
                        .filter(name -> type != DocumentType.GROUP || document.endsWith("/" + name.group()))
                        .findFirst());
    }

    synchronized List<Name> groups() {
        return originals.keySet().stream()
                .filter(name -> name.type() == DocumentType.GROUP)
                .toList();
    }

    synchronized Version current(Name name) {
        String content = changed.getOrDefault(name, originals.get(name));
        if (content == null) {
            throw new IllegalArgumentException("the profile's groups do not hold " + name.group());
        }
        String etag = UUID.nameUUIDFromBytes((salt + content).getBytes(UTF_8)).toString();
        return new Version(etag.replace("-", ""), content);
    }

    synchronized void served(Name name, Version version) {
        held.put(name, version.etag());
    }

    /** The documents that a case has changed or the client has fetched, and that it does not hold as they are now. */
    synchronized List<String> stale() {
        return Stream.concat(held.keySet().stream(), changed.keySet().stream())
                .distinct()
                .filter(name -> !current(name).etag().equals(held.get(name)))
                .map(Name::toString)
                .sorted()
                .toList();
    }

    /** For a client that has signed out. New tags keep it from using what it has stored. */
    synchronized void forget() {
        held.clear();
        salt = UUID.randomUUID();
    }

    /** An edit that changes nothing leaves the tag as it is. */
    void edit(Name name, Consumer<Element> edit) {
        synchronized (this) {
            Element root = Xml.parse(current(name).content());
            Element before = (Element) root.cloneNode(true);
            edit.accept(root);
            if (root.isEqualNode(before)) {
                return;
            }
            changed.put(name, Xml.DECLARATION + Xml.text(root) + "\n");
        }
        listeners.forEach(Runnable::run);
    }

    void restore() {
        synchronized (this) {
            if (changed.isEmpty()) {
                return;
            }
            changed.clear();
        }
        listeners.forEach(Runnable::run);
    }
}
