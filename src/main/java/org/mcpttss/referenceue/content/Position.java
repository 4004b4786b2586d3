package org.mcpttss.referenceue.content;

import java.util.List;
import java.util.Optional;

/** A place in degrees, north and east positive. */
public record Position(double latitude, double longitude) {
    public static final String TYPE = "application/vnd.3gpp.mcptt-location-info+xml";

    private static final double EARTH_RADIUS = 6_371_000;

    /** A point of a location-info document. */
    public static Optional<Position> of(Tag point) {
        return coded(point, "latitude")
                .flatMap(north -> coded(point, "longitude")
                        .map(east -> new Position(
                                (north & 0x7F_FFFF) * (north > 0x7F_FFFF ? -90.0 : 90.0) / (1 << 23),
                                (east << 8 >> 8) * 360.0 / (1 << 24))));
    }

    private static Optional<Integer> coded(Tag point, String name) {
        return point.text(name, "threebytes")
                .filter(text -> text.matches("\\d{1,8}"))
                .map(Integer::valueOf);
    }

    /** TS 23.032 6.1: a sign and a magnitude for the latitude, two's complement for the longitude. */
    public String toXml() {
        int north = Math.min((int) (Math.abs(latitude) / 90 * (1 << 23)), 0x7F_FFFF) | (latitude < 0 ? 1 << 23 : 0);
        int east = (int) Math.floor(longitude / 360 * (1 << 24)) & 0xFF_FFFF;
        return "<longitude type=\"Normal\"><threebytes>" + east + "</threebytes></longitude>"
                + "<latitude type=\"Normal\"><threebytes>" + north + "</threebytes></latitude>";
    }

    /** Takes the edges for straight lines on the map, so the polygon must not hold a pole or cross the date line. */
    public boolean isInside(List<Position> corners) {
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            Position from = corners.get(i);
            Position to = corners.get((i + 1) % corners.size());
            if ((from.latitude > latitude) != (to.latitude > latitude)) {
                double share = (latitude - from.latitude) / (to.latitude - from.latitude);
                inside ^= longitude < from.longitude + share * (to.longitude - from.longitude);
            }
        }
        return inside;
    }

    /** Along the surface of a sphere. */
    public double metresTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double chord = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(chord));
    }
}
