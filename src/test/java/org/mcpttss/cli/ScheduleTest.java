package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.mcpttss.e2e.Folders;
import org.mcpttss.e2e.HttpAdapter;
import org.mcpttss.e2e.HttpAdapter.Reply;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.Test;

/** Repeats, reruns, shards and several clients. The client is only a screen, which says yes or no as a test wishes. */
public class ScheduleTest {
    private static final String RUN = "--profile @ue.yaml --testcases @cases ";

    private static HttpAdapter screen(Predicate<String> shows) throws IOException {
        return new HttpAdapter((request, http) -> Reply.of(
                !request.get("action").stringValue().equals("check")
                        ? "done"
                        : shows.test(request.get("case").stringValue()) ? "yes" : "no"));
    }

    private static String tester(HttpAdapter adapter) {
        return "upper-tester: {url: \"http://" + adapter.address() + "/\"}";
    }

    private static Call cases(String profile, String... ids) throws IOException {
        Call call = new Call().file("ue.yaml", "format: 1\nss: {sip-port: 0}\n" + profile + "\n");
        for (String id : ids) {
            Folders.copyCase("screen", call.folder.resolve("cases"), id);
        }
        return call;
    }

    private static void edit(Call call, String id, String from, String to) throws IOException {
        call.file("cases/" + id + ".yaml", call.read("cases/" + id + ".yaml").replace(from, to));
    }

    @Test
    public void mixedVerdictsAreFlakyAndNeverPassed() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        try (HttpAdapter ue = screen(id -> asked.add(id) && asked.size() != 4)) {
            Call call = cases(tester(ue), "a", "b")
                    .run(RUN + "--repeat 3 --out @out")
                    .exits(1);

            assertThat(asked).containsExactly("a", "b", "a", "b", "a", "b");
            assertThat(call.out())
                    .contains("FLAKY  b  Flaky: its attempts were 2 PASS, 1 FAIL.")
                    .contains("2 cases, 3 times each: 1 flaky, 1 passed");
            assertThat(call.results("out").flaky()).containsExactly("b");
            assertThat(call.read("out/junit.xml")).contains("tests=\"6\" failures=\"3\"", "type=\"FLAKY\"");
            assertThat(call.read("out/summary.md")).contains("| **FLAKY** | b ");
            assertThat(BaselineTest.allure(call, "out")).contains("\"flaky\":true");
            assertThat(call.run("baseline @out").exits(3).err()).isEqualTo("No entry can excuse b: it is flaky.\n");
        }
    }

    @Test
    public void aRunStopsAtItsFirstFailureAndARerunTakesUpTheRest() throws IOException {
        Set<String> broken = Collections.synchronizedSet(new HashSet<>(Set.of("b")));
        try (HttpAdapter ue = screen(id -> !broken.contains(id))) {
            Call call = cases(tester(ue), "a", "b", "c")
                    .run(RUN + "--fail-fast --out @one")
                    .exits(1);
            assertThat(call.results("one").cases())
                    .extracting(CaseResult::verdict)
                    .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.NONE);
            assertThat(call.out()).contains("Incomplete run: The run stopped at its first failure.");

            broken.clear();
            call.run(RUN + "--rerun @one --out @two").exits(0);
            assertThat(call.results("two").cases()).extracting(CaseResult::id).containsExactly("b", "c");
            assertThat(call.run(RUN + "--rerun @two").exits(2).err()).contains("nothing to run again");
        }
    }

    @Test
    public void aComparisonTellsWhatBrokeAndWhatWasMended() throws IOException {
        Set<String> broken = Collections.synchronizedSet(new HashSet<>(Set.of("a")));
        try (HttpAdapter ue = screen(id -> !broken.contains(id))) {
            Call call = cases(tester(ue), "a", "b", "c").run(RUN + "--out @one").exits(1);
            broken.clear();
            call.run(RUN + "--out @two").exits(0);
            broken.add("b");
            call.run(RUN + "--out @three").exits(1);

            assertThat(call.run("compare @one @three").exits(1).out())
                    .containsSubsequence("Broke:\n  b ", "+ step 2, user", "Mended:\n  a ", "- step 2, user")
                    .endsWith("1 broke, 1 mended, 0 other changes, 1 unchanged\n");
            call.run("compare @one @two").exits(0);
            call.run(RUN + "--out @four a").exits(0);
            assertThat(call.run("compare @two @four").exits(3).out()).contains("Not run this time:");
        }
    }

    @Test
    public void shardsSplitByDurationAndAMergeNeedsThemAll() throws IOException {
        try (HttpAdapter ue = screen(id -> true)) {
            Call call = cases(tester(ue), "a", "b", "c", "d");
            edit(call, "c", "1ms", "5s");
            String run = RUN + "--time-scale 0.001 ";
            call.run(run + "--shard 1/2 --out @one").exits(0);
            call.run(run + "--shard 2/2 --out @two").exits(0);

            assertThat(call.results("one").cases()).extracting(CaseResult::id).containsExactly("c");
            assertThat(call.results("two").cases()).extracting(CaseResult::id).containsExactly("a", "b", "d");
            assertThat(call.run("report --out @all @one @two").exits(0).out()).contains("4 cases: 4 passed");
            assertThat(call.run("report --out @half @two").exits(3).out()).contains("Shard 1 of 2 is missing.");
            assertThat(call.read("half/junit.xml")).contains("errors=\"1\"");
            call.run("report @two").exits(3);
            call.run("report --out @twice @two @two").exits(3);
            call.run("report --out @late @half @one").exits(0);

            call.run(run + "--shard 2/2 --exclude d --out @other").exits(0);
            assertThat(call.run("report --out @mixed @one @other").exits(3).out())
                    .contains("not split alike");
            assertThat(call.run(run + "--shard 3/2").exits(2).err()).contains("--shard takes I/N");
        }
    }

    @Test
    public void casesAreSpreadOverTheClientsThatCanRunThem() throws IOException {
        CountDownLatch both = new CountDownLatch(2);
        Predicate<String> meet = id -> {
            both.countDown();
            try {
                return both.await(20, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                return false;
            }
        };
        try (HttpAdapter left = screen(meet);
                HttpAdapter right = screen(meet)) {
            String clients = "clients:\n  - {name: left, pics: {transfer: false}, %s}\n".formatted(tester(left))
                    + "  - {name: right, pics: {forwarding: false}, %s}".formatted(tester(right));
            Call call = cases(clients, "a", "b", "c", "d");
            edit(call, "a", "steps:", "requires: [transfer]\nsteps:");
            edit(call, "b", "steps:", "requires: [transfer]\nsteps:");
            edit(call, "c", "steps:", "requires: [forwarding]\nsteps:");
            edit(call, "d", "steps:", "requires: [forwarding, transfer]\nsteps:");

            assertThat(call.run(RUN + "--out @out").exits(0).results("out").cases())
                    .extracting(
                            CaseResult::verdict,
                            one -> one.client() == null ? null : one.client().name())
                    .containsExactly(
                            tuple(Verdict.PASS, "right"),
                            tuple(Verdict.PASS, "right"),
                            tuple(Verdict.PASS, "left"),
                            tuple(Verdict.SKIPPED, null));
        }
    }

    @Test
    public void aClientThatCannotBeSetUpTakesNoCaseAndTheRunIsIncomplete() throws IOException {
        try (HttpAdapter ue = screen(id -> true);
                var holder = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
            String clients = "\nclients:\n  - {name: blocked, ss: {sip-port: %d}}\n  - {name: free}";
            Call call = cases(tester(ue) + clients.formatted(holder.getLocalPort()), "a", "b")
                    .run(RUN + "--out @out")
                    .exits(3);

            assertThat(call.out()).contains("2 cases: 2 passed", "Incomplete run: The client blocked took no case: ");
        }
    }
}
