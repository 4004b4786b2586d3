package org.mcpttss.testcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.input.Mistakes.problem;
import static org.mcpttss.message.Samples.change;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpttss.input.Problem;
import org.mcpttss.input.Yaml;
import org.mcpttss.profile.ProfileLoader;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class CaseReaderTest {
    static final String CASE = """
            format: 1
            id: 6.20
            title: A call-back
            origin: {kind: derived, from: TS 24.379 11.1.5}
            requires: [call-back]
            purposes: {1.10: Asks for it.}
            steps:
              - {st: 1, user: request-call-back, target: $users.b}
              - {st: 2, expect: call-back/request, tp: 1.10, verdict: P}
              - {st: 2A, send: 200, to: 2}
              - {st: 1e3, wait: 5s}
              - {st: 04, procedure: ct-private-call-manual}
            """;

    private static final Path FOLDER = Path.of("testcases");
    private static final Catalogue CATALOGUE = new Catalogue(FOLDER, FOLDER);

    static TestCase plan(String text, String... overrides) {
        CaseFile file = CaseFile.read(Path.of("c.yaml"), Yaml.parse(text, "c.yaml"));
        return CATALOGUE
                .plan(List.of(file), ProfileLoader.defaults("test", List.of(overrides), Map.of()))
                .get(0);
    }

    @Test
    public void idsLabelsAndPurposesStayText() {
        TestCase plan = plan(CASE);

        assertThat(plan.id()).isEqualTo("6.20");
        assertThat(plan.file().purposes()).containsOnlyKeys("1.10");
        assertThat(plan.steps())
                .extracting(Step::label)
                .startsWith("1", "2", "2A", "1e3")
                .contains("04.4A");
    }

    @Test
    public void aValueFromTheProfileReachesTheUserAction() {
        Step.User step = (Step.User) plan(CASE, "users.b=sip:other@h").steps().get(0);

        assertThat(step.args()).isEqualTo(Map.of("target", "sip:other@h"));
    }

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {"format: 1", "format: 2", 1, "reads format 1", ""},
            {"id: 6.20", "id: ../x", 2, "an id has letters", ""},
            {"title: A call-back", "", 1, "the key \"title\" is missing", ""},
            {"title:", "titel:", 3, "unknown key \"titel\"", "title"},
            {"derived", "derive", 4, "unknown origin", "derived"},
            {"[call-back]", "[callback]", 5, "unknown capability", "call-back"},
            {", verdict: P", "", 6, "no step gives a verdict on test purpose 1.10", ""},
            {"request-call-back", "request-callback", 8, "unknown user action", "request-call-back"},
            {", target: $users.b", "", 8, "the key \"target\" is missing", ""},
            {"$users.b", "$user.b", 8, "unknown value", "users.b"},
            {"expect:", "expcet:", 9, "unknown key \"expcet\"", "expect"},
            {"call-back/request", "call-back/reqest", 9, "unknown message table", "call-back/request"},
            {"tp: 1.10", "tp: 1.1", 9, "unknown test purpose \"1.1\"", "1.10"},
            {"verdict: P", "verdict: p", 9, "unknown verdict", "P"},
            {"verdict: P", "verdict: F", 9, "a forbidden message needs \"within\"", ""},
            {"verdict: P", "verdict: P, after: 5s", 9, "the key \"tolerance\" is missing", ""},
            {"verdict: P", "verdict: P, due-after: 2a", 9, "unknown step \"2a\"", "2A"},
            {"to: 2", "to: 22", 10, "unknown earlier request \"22\"", "2"},
            {"to: 2", "verdict: P", 10, "what the SS sends gives no verdict", ""},
            {"to: 2", "fields: {Subject: {count: 1}}", 10, "needs a value, not a check", ""},
            {"to: 2", "fields: {CSeq: 1}", 10, "the engine writes CSeq by itself", ""},
            {"st: 2A", "st: 2", 10, "the label \"2\" is already on line 9", ""},
            {"wait: 5s", "wait: 5", 11, "is not a time", ""},
            {"wait: 5s", "wait: 5s, if: pics.transfre", 11, "unknown capability", "transfer"},
            {"st: 1e3, wait: 5s", "st: 3", 11, "a step needs one of", ""},
            {"st: 1e3, wait: 5s", "one-of: [[{st: 3, wait: 1s}], [{st: 4, wait: 1s}]]", 11, "must be an \"expect\"", ""
            },
            {"call-manual", "call-manaul", 12, "unknown procedure", "ct-private-call-manual"},
            {
                "call-manual",
                "call-manual, conditions: [WITHOUT_MEDIACONTROLL]",
                12,
                "unknown condition",
                "WITHOUT_MEDIACONTROL"
            },
            {
                "call-manual}",
                "call-manual}\nmessages: {spare: {method: BYE}}",
                13,
                "no step uses the table \"spare\"",
                ""
            },
        };
    }

    @Test(dataProvider = "mistakes")
    public void aMistakeHasFileLineCauseAndNearestName(String from, String to, int line, String cause, String nearest) {
        Problem problem = problem(() -> plan(change(CASE, from, to)));

        assertThat(problem.cause()).contains(cause);
        assertThat(problem.position().brief()).isEqualTo("c.yaml:" + line);
        assertThat(problem.hint()).isEqualTo(nearest.isEmpty() ? "" : "Did you mean \"" + nearest + "\"?");
    }

    @Test
    public void aMisspeltCapabilityInTheProfileIsRefused() {
        assertThat(problem(() -> plan(CASE, "pics.othres=false")))
                .hasToString("--set pics.othres: unknown capability \"othres\". Did you mean \"others\"?");
        assertThat(problem(() -> plan(CASE, "pics.transfre=false")))
                .hasToString("--set pics.transfre: unknown capability \"transfre\". Did you mean \"transfer\"?");
    }

    @Test
    public void stepsAreLimited() {
        String full = CASE.substring(0, CASE.indexOf("  - {st: 2A"))
                + IntStream.rangeClosed(3, 2000)
                        .mapToObj(i -> "  - {st: " + i + ", wait: 1s}\n")
                        .collect(Collectors.joining());

        assertThat(plan(full).steps()).hasSize(2000);
        assertThat(problem(() -> plan(full + "  - {st: x, wait: 1s}")).cause())
                .startsWith("a case has at most 2000 steps");
    }
}
