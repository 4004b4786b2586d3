package org.mcpttss.testcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.mcpttss.Bench;
import org.mcpttss.profile.Profile;
import org.mcpttss.suite.BuiltInUe;
import org.testng.annotations.Test;

/** Cases that are planned together share resolved tables, and must not leak into each other. */
public class PlanningTest {
    private static final Profile PROFILE = BuiltInUe.profile(List.of(), Map.of());

    private static List<List<String>> rows(TestCase plan) {
        return plan.steps().stream()
                .filter(Step.Exchange.class::isInstance)
                .map(step -> ((Step.Exchange) step)
                        .table().rows().stream().map(Object::toString).toList())
                .toList();
    }

    @Test
    public void aCaseHasTheSameRowsAloneAsAmongAllOthers() {
        for (TestCase together : Bench.CATALOGUE.plan(Bench.CATALOGUE.all(), PROFILE)) {
            TestCase alone =
                    Bench.CATALOGUE.plan(List.of(together.file()), PROFILE).get(0);

            assertThat(rows(together)).as(together.id()).isEqualTo(rows(alone));
        }
    }
}
