package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;

/** junit.xml, for CI servers. A run that is not whole gets one more test, in error, so it cannot look green. */
final class JUnitReport {
    static final String WHOLE_RUN = "The run is complete";

    private static final String SUITE = "mcptt-ss";

    private final XMLStreamWriter xml;
    private final ConsoleReport plain = new ConsoleReport(false);

    private final Standings standings;

    private JUnitReport(XMLStreamWriter xml, Standings standings) {
        this.standings = standings;
        this.xml = xml;
    }

    static void write(RunResult result, List<Attempt> attempts, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new JUnitReport(xml, result.standings()).document(result, attempts);
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        text.write('\n');
        text.flush();
    }

    private void document(RunResult result, List<Attempt> attempts) throws XMLStreamException {
        RunInfo run = result.run();
        List<String> problems = Words.problems(result);
        xml.writeStartDocument("UTF-8", "1.0");
        start("testsuites");
        totals(result, SUITE);
        start("testsuite");
        totals(result, SUITE + (run.timeScale() < 1 ? " (waits shortened)" : ""));
        attribute("skipped", count(result, "skipped", 0));
        LocalDateTime started = LocalDateTime.ofInstant(run.started().truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC);
        attribute("timestamp", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(started));
        start("properties");
        for (Map.Entry<String, String> fact : Words.facts(run).entrySet()) {
            start("property");
            attribute("name", fact.getKey());
            attribute("value", fact.getValue());
            xml.writeEndElement();
        }
        xml.writeEndElement();
        List<String> conditions = Remarks.conditions(run);
        for (Attempt attempt : attempts) {
            testCase(attempt, conditions);
        }
        if (!problems.isEmpty()) {
            startCase(WHOLE_RUN, 0);
            outcome("error", "INCOMPLETE", problems.get(0), problems);
            xml.writeEndElement();
        }
        List<String> notes = new ArrayList<>(conditions);
        run.notChecked().forEach(sentence -> notes.add("Not checked: " + sentence));
        notes.add(Words.NO_CERTIFICATION);
        start("system-out");
        lines(notes);
        xml.writeEndDocument();
    }

    private void totals(RunResult result, String name) throws XMLStreamException {
        int extra = Words.problems(result).isEmpty() ? 0 : 1;
        attribute("name", name);
        attribute("tests", Integer.toString(result.cases().size() + extra));
        attribute("failures", count(result, "failure", 0));
        attribute("errors", count(result, "error", extra));
        attribute("time", Words.seconds(result.run().durationMillis() * 1000));
    }

    private String count(RunResult result, String element, int extra) {
        return Long.toString(extra
                + result.cases().stream()
                        .filter(one -> element(one).equals(element))
                        .count());
    }

    /** Empty for a pass. A known failure is skipped: it must neither turn the job red nor read as passed. */
    private String element(CaseResult result) {
        if (standings.of(result).kind() == Standing.Kind.KNOWN) {
            return "skipped";
        }
        return switch (standings.weigh(result)) {
            case PASS -> "";
            case SKIPPED -> "skipped";
            case FAIL -> "failure";
            case ERROR, INCONC, NONE -> "error";
        };
    }

    private void testCase(Attempt attempt, List<String> conditions) throws XMLStreamException {
        CaseResult result = attempt.result();
        startCase(attempt.titledName(), result.durationMillis());
        List<String> notes = new ArrayList<>(conditions);
        Standing standing = standings.of(result);
        notes.addAll(ConsoleReport.remarks(result, standing));
        String element = element(result);
        String message = Remarks.headline(result, standing);
        if (element.isEmpty()) {
            notes.addAll(plain.warnings(result));
        } else if (element.equals("skipped")) {
            start(element);
            attribute("message", message);
            xml.writeEndElement();
            notes.addAll(result.ran() ? plain.details(result) : List.of());
        } else {
            outcome(element, Remarks.label(result, standing), message, plain.details(result));
        }
        notes.add("Origin: " + Words.origin(result));
        result.notChecked().forEach(sentence -> notes.add("Not checked: " + sentence));
        start("system-out");
        lines(notes);
        xml.writeEndElement();
        ClientLog client = result.client();
        if (client != null && !client.output().isEmpty()) {
            start("system-err");
            lines(client.output().lines().toList());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void startCase(String name, long millis) throws XMLStreamException {
        start("testcase");
        attribute("classname", SUITE);
        attribute("name", name);
        attribute("time", Words.seconds(millis * 1000));
    }

    private void outcome(String element, String type, String message, List<String> details) throws XMLStreamException {
        start(element);
        attribute("type", type);
        attribute("message", message);
        lines(details);
        xml.writeEndElement();
    }

    private void start(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Visible.clipped(value, 1000));
    }

    private void lines(List<String> lines) throws XMLStreamException {
        for (String line : lines) {
            xml.writeCharacters(Visible.clipped(line, 8000) + "\n");
        }
    }
}
