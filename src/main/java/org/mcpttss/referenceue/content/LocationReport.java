package org.mcpttss.referenceue.content;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A location-info document that holds a Report (TS 24.379 F.3).
 *
 * @param requestId that of the request which it answers, if any
 * @param cell null if the server did not ask for the serving cell
 * @param position null if the server asked for no coordinates
 */
public record LocationReport(
        boolean emergency,
        @Nullable String requestId,
        List<String> triggers,
        @Nullable String cell,
        @Nullable Position position) {

    public Part toPart() {
        return Part.xml(
                Position.TYPE,
                "<location-info xmlns=\"urn:3gpp:ns:mcpttLocationInfo:1.0\"><Report"
                        + (requestId == null ? "" : " ReportID=\"" + Tag.escape(requestId) + "\"")
                        + " ReportType=\"" + (emergency ? "Emergency" : "NonEmergency") + "\">"
                        + triggers.stream()
                                .map(id -> "<TriggerId>" + Tag.escape(id) + "</TriggerId>")
                                .collect(Collectors.joining())
                        + "<CurrentLocation>"
                        + (cell == null
                                ? ""
                                : "<CurrentServingEcgi type=\"Normal\"><Ecgi>" + Tag.escape(cell)
                                        + "</Ecgi></CurrentServingEcgi>")
                        + (position == null ? "" : "<CurrentCoordinate>" + position.toXml() + "</CurrentCoordinate>")
                        + "</CurrentLocation></Report></location-info>");
    }
}
