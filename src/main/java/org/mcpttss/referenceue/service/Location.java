package org.mcpttss.referenceue.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Device;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.LocationReport;
import org.mcpttss.referenceue.content.Position;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.EventLoop;

/** Reports where the handset is: when asked, and when a configured trigger fires (TS 24.379 13.3). */
final class Location {
    private final Client client;
    private final Device device;
    private final Set<String> fired = new LinkedHashSet<>();
    private final List<EventLoop.Timer> timers = new ArrayList<>();
    private ReportingRules normal = ReportingRules.NONE;
    private ReportingRules emergency = ReportingRules.NONE;
    private String server;
    private Position reported;

    /** Whether the minimum interval is running. */
    private boolean resting;

    Location(Client client) {
        this.client = client;
        this.device = client.device();
        this.server = client.settings().psi();
        this.reported = device.position();
        Hooks hooks = client.hooks();
        hooks.action("move", command -> move(position(command), device.cell()));
        hooks.action("change-cell", command -> move(device.position(), cell(command)));
        hooks.onInfo((info, message) -> Tag.of(message, Position.TYPE).ifPresent(body -> {
            body.first("Configuration").ifPresent(configuration -> configure(configuration, message));
            body.first("Request").ifPresent(request -> report(request.attribute("RequestId")));
        }));
        hooks.onReset(() -> {
            normal = ReportingRules.NONE;
            emergency = ReportingRules.NONE;
            server = client.settings().psi();
            rearm();
        });
    }

    private static Position position(Command command) throws Command.Invalid {
        Position position = new Position(command.number("latitude"), command.number("longitude"));
        if (Math.abs(position.latitude()) <= 90 && Math.abs(position.longitude()) <= 180) {
            return position;
        }
        throw new Command.Invalid("\"latitude\" must be from -90 to 90, and \"longitude\" from -180 to 180");
    }

    private static String cell(Command command) throws Command.Invalid {
        String ecgi = command.text("cell");
        if (!ecgi.matches("\\d{6}[01]{28}")) {
            throw new Command.Invalid("\"cell\" must be 6 decimal digits and then 28 binary ones");
        }
        return ecgi;
    }

    private void configure(Tag configuration, Request message) {
        boolean update = configuration.attribute("ConfigScope").equals("Update")
                ? !client.has(ServiceFault.REPLACE_LOCATION_CONFIGURATION)
                : client.has(ServiceFault.KEEP_LOCATION_CONFIGURATION);
        normal = (update ? normal : ReportingRules.NONE).updatedBy(ReportingRules.of(configuration, false));
        emergency = (update ? emergency : ReportingRules.NONE).updatedBy(ReportingRules.of(configuration, true));
        if (!client.has(ServiceFault.REPORT_TO_USUAL_PSI)) {
            server = ServiceMessage.sender(client, message);
        }
        rearm();
        startPeriods();
        fire(trigger -> trigger.is("LocationConfigurationReceived"));
    }

    private boolean inEmergency() {
        return device.isInEmergency() && !client.has(ServiceFault.NO_EMERGENCY_REPORTS);
    }

    private ReportingRules rules() {
        return inEmergency() ? emergency : normal;
    }

    /** Resets the triggers, and starts the minimum interval. */
    private void rearm() {
        timers.forEach(EventLoop.Timer::cancel);
        timers.clear();
        fired.clear();
        reported = device.position();
        Duration interval = rules().minimumInterval();
        resting = !interval.isZero() && !client.has(ServiceFault.IGNORE_MINIMUM_INTERVAL);
        if (resting) {
            timers.add(client.loop().after(interval, () -> {
                resting = false;
                reportIfDue();
            }));
        }
    }

    /** Those of both sets of rules run, since an emergency may begin or end at any time. */
    private void startPeriods() {
        Stream.concat(normal.triggers().stream(), emergency.triggers().stream())
                .filter(trigger -> trigger.is("PeriodicReport"))
                .forEach(trigger -> trigger.amount()
                        .filter(seconds -> seconds > 0)
                        .map(Duration::ofSeconds)
                        .ifPresent(period ->
                                timers.add(client.loop().every(period, period, () -> fire(trigger::equals)))));
    }

    private boolean move(Position position, String cell) {
        Trigger.Place from = new Trigger.Place(device.position(), device.cell());
        Trigger.Place to = new Trigger.Place(position, cell);
        device.moveTo(position);
        device.campOn(cell);
        fire(trigger -> trigger.firesOn(from, to, reported)
                ? !(trigger.isExit() && client.has(ServiceFault.IGNORE_AREA_EXIT))
                : trigger.is("TravelledDistance") && client.has(ServiceFault.REPORT_EVERY_MOVE));
        return true;
    }

    private void fire(Predicate<Trigger> which) {
        rules().triggers().stream().filter(which).map(Trigger::id).forEach(fired::add);
        reportIfDue();
    }

    private void reportIfDue() {
        if (!resting && !fired.isEmpty()) {
            report(null);
        }
    }

    private void report(@Nullable String requestId) {
        LocationReport report = new LocationReport(
                inEmergency(),
                client.has(ServiceFault.NO_REPORT_ID) ? null : requestId,
                client.has(ServiceFault.NO_TRIGGER_ID) ? List.of() : List.copyOf(fired),
                rules().asksFor("ServingEcgi") ? device.cell() : null,
                rules().asksFor("GeographicalCoordinate") ? device.position() : null);
        rearm();
        if (!client.has(ServiceFault.NO_PERIODIC_REPORT)) {
            startPeriods();
        }
        ServiceMessage.send(client, server, Client.MCPTT_TAG, report.toPart(), response -> {});
    }
}
