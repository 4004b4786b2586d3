package org.mcpttss.server.dns;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.xbill.DNS.AAAARecord;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.NAPTRRecord;
import org.xbill.DNS.Name;
import org.xbill.DNS.Record;
import org.xbill.DNS.SRVRecord;
import org.xbill.DNS.TextParseException;

/** An address for each of our names, and the records by which a client finds a SIP server (RFC 3263). */
public final class Zone {
    private static final int TTL = 60;

    private final Map<Name, List<Record>> records = new HashMap<>();

    private Zone() {}

    /** Names that are addresses, or too long for the DNS, are left out. */
    public static Zone of(Profile profile, List<String> names) {
        Profile.Ss ss = profile.ss();
        InetAddress address = new Endpoint(ss.advertisedHost(), 0).address();
        Endpoint advertise = ss.advertise();
        int sipPort = advertise != null && advertise.port() != 0
                ? advertise.port()
                : ss.sip().port();
        int tlsPort = Objects.requireNonNullElse(ss.tlsPort(), 0);
        Zone zone = new Zone();
        for (String host : names) {
            if (host.equals("localhost") || host.matches("[\\d.]+|.*:.*")) {
                continue;
            }
            try {
                Name name = Name.fromString(host, Name.root);
                zone.add(
                        address instanceof Inet4Address
                                ? new ARecord(name, DClass.IN, TTL, address)
                                : new AAAARecord(name, DClass.IN, TTL, address));
                String preferred = profile.ue().transport();
                zone.service(name, "SIP+D2U", "_sip._udp", sipPort, preferred.equals("udp"));
                zone.service(name, "SIP+D2T", "_sip._tcp", sipPort, preferred.equals("tcp"));
                zone.service(name, "SIPS+D2T", "_sips._tcp", tlsPort, preferred.equals("tls"));
            } catch (TextParseException e) {
                // No client could ask for it.
            }
        }
        return zone;
    }

    /** Port 0 is one that is not known before the run. */
    private void service(Name host, String service, String prefix, int port, boolean preferred)
            throws TextParseException {
        if (port != 0) {
            Name name = Name.fromString(prefix, host);
            add(new NAPTRRecord(host, DClass.IN, TTL, preferred ? 10 : 20, 10, "s", service, "", name));
            add(new SRVRecord(name, DClass.IN, TTL, 0, 0, port, host));
        }
    }

    private void add(Record record) {
        records.computeIfAbsent(record.getName(), name -> new ArrayList<>()).add(record);
    }

    /** Of every type; none if the name is not ours. */
    List<Record> at(Name name) {
        return records.getOrDefault(name, List.of());
    }

    /** Whether it lies below one of our names, so that we can say that it does not exist. */
    boolean covers(Name name) {
        return records.keySet().stream().anyMatch(name::subdomain);
    }
}
