package org.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.mcpttss.api.Action;
import org.mcpttss.api.Harness;
import org.mcpttss.api.Reply;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ConformanceTest {
    private Phone phone;
    private Harness harness;
    private volatile InetSocketAddress server;
    private volatile String urgency;

    @BeforeClass
    public void open() throws IOException {
        phone = new Phone();
        harness = Harness.forClient("phone")
                .set("ss.sip-port", 0)
                .set("ue.address", "127.0.0.1:" + phone.port())
                .timeScale(0.1)
                .reportsUnder(Path.of("target/mcptt-ss"))
                .user(action -> switch (action.name()) {
                    case "reset" -> {
                        phone.reset();
                        yield Reply.DONE;
                    }
                    case "request-call-back" -> {
                        phone.requestCallBack(server, action.arg("target"), urgency);
                        yield Reply.DONE;
                    }
                    case "cancel-call-back" ->
                        phone.offersToCancel(action.arg("target")) ? Reply.UNSUPPORTED : Reply.NOT_OFFERED;
                    case "check" -> check(action);
                    default -> Reply.UNSUPPORTED;
                })
                .open();
        server = harness.sipAddress();
    }

    private Reply check(Action action) {
        return action.arg("shown").equals("call-back-refused") ? Reply.of(phone.showsRefusal()) : Reply.UNSUPPORTED;
    }

    @AfterClass(alwaysRun = true)
    public void close() throws IOException {
        harness.close();
        phone.close();
    }

    /** A whole client would take {@code harness.cases()}, or a glob such as {@code "call-back/*"}. */
    @DataProvider
    public Object[] cases() {
        return harness.cases("call-back/refused").toArray();
    }

    @Test(dataProvider = "cases")
    public void conforms(String id) {
        urgency = "normal";

        assertThatCase(harness.run(id)).passed();
    }

    @Test
    public void aWrongUrgencyIsFound() {
        urgency = "urgent";

        CaseResult result = harness.run("call-back/refused");

        assertThatCase(result).failedAt("2").hasFaultsIn("mcptt-info/anyExt/urgency-ind");
        assertThat(result.faults()).extracting(Finding::actual).containsExactly("urgent");
    }
}
