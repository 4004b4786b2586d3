package org.mcpttss.server.web;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.message.Text;
import org.w3c.dom.Element;

/** Serves the documents, whole or by a node selector (RFC 4825). Only a case can change them. */
record Xcap(Documents documents, String mcpttId) {
    private static final Pattern USER = Pattern.compile("/users/([^/]+)/");
    private static final Pattern STEP =
            Pattern.compile("\\G/(?:[\\w.-]+:)?([\\w.*-]+)(?:\\[(\\d{1,6})])?(?:\\[@([\\w.-]+)=([\"'])(.*?)\\4])?");

    Reply answer(Request request) {
        Documents.Name name = documents.at(request.path()).orElse(null);
        Matcher user = USER.matcher(request.path());
        if (name == null) {
            return Reply.refusal(404, "this group is not among the profile's groups");
        } else if (name.type() == DocumentType.USER
                && user.find()
                && !user.group(1).equalsIgnoreCase(mcpttId)) {
            return Reply.refusal(403, Text.quoted(user.group(1)) + " is not ue.mcptt-id");
        }
        // TS 24.481 6.3.16: a group document without its members is asked for by POST.
        boolean withoutMembers = name.type() == DocumentType.GROUP
                && request.method().equals("POST")
                && request.body().latin1().contains("get-excluding-memberlist");
        if (!withoutMembers && !List.of("GET", "HEAD").contains(request.method())) {
            return Reply.only("GET, HEAD");
        }
        Documents.Version version = documents.current(name);
        String etag = '"' + version.etag() + '"';
        String known = request.header("If-None-Match");
        String[] path = request.path().split("/~~(?=/)", 2);
        Reply reply;
        if (known.equals("*") || known.contains(etag)) {
            reply = Reply.empty(304);
        } else if (path.length > 1) {
            reply = node(Xml.parse(version.content()), path[1]);
        } else {
            reply = Reply.of(
                    200, name.type().mediaType(), withoutMembers ? withoutMembers(version) : version.content());
        }
        if (reply.status() == 404) {
            return reply;
        }
        reply = reply.with("ETag", etag).with("Cache-Control", "no-cache");
        if (request.method().equals("HEAD")) {
            return reply;
        }
        documents.served(name, version);
        return reply.reaching(name.type().stage());
    }

    private static String withoutMembers(Documents.Version version) {
        Element root = Xml.parse(version.content());
        Xml.find(root, "list").ifPresent(list -> list.getParentNode().removeChild(list));
        return Xml.DECLARATION + Xml.text(root);
    }

    private static Reply node(Element root, String selector) {
        Reply none = Reply.refusal(404, "the node selector picks no single element or attribute");
        Element at = null;
        int end = 0;
        for (Matcher step = STEP.matcher(selector); step.find(); end = step.end()) {
            String name = step.group(1);
            Stream<Element> found = at == null
                    ? Stream.of(root).filter(only -> name.equals("*") || name.equals(only.getLocalName()))
                    : Xml.children(at, name).stream();
            if (step.group(2) != null) {
                int position = Integer.parseInt(step.group(2));
                found = found.limit(position).skip(Math.max(0, position - 1));
            }
            List<Element> picked = found.filter(element -> step.group(3) == null
                            || element.getAttribute(step.group(3)).equals(step.group(5)))
                    .toList();
            if (picked.size() != 1) {
                return none;
            }
            at = picked.get(0);
        }
        String rest = selector.substring(end);
        if (at != null && rest.isEmpty()) {
            return Reply.of(200, "application/xcap-el+xml", Xml.text(at));
        } else if (at != null && rest.startsWith("/@") && at.hasAttribute(rest.substring(2))) {
            return Reply.of(
                    200, "application/xcap-att+xml", '"' + Xml.escape(at.getAttribute(rest.substring(2))) + '"');
        }
        return none;
    }
}
