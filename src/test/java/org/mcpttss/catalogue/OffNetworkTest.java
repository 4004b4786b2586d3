package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.engine.Engine;
import org.mcpttss.input.InputException;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Level;
import org.mcpttss.result.TraceEntry;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the off-network cases do besides failing each fault. */
public class OffNetworkTest {

    @Test
    public void withNoProfileEveryPacketStaysOnLoopback() {
        assertThat(Runs.ids().stream()
                        .filter(id -> id.startsWith("off-network/"))
                        .flatMap(id -> Runs.plain(id).trace().stream())
                        .map(TraceEntry::packet)
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allMatch(packet -> packet.from().host().startsWith("127.")
                        && packet.to().host().matches("(127|239\\.193)\\..*"));
    }

    @Test
    public void theOtherFormOfTheTagsIsSentIfTheProfileSaysSo() {
        CaseResult result =
                Bench.referenceUe().set("off-network.flag-tags=decimal").run("off-network/group-upgrade");

        assertThatCase(result).passedClean();
        assertThat(result.trace())
                .filteredOn(entry -> "P1.1".equals(entry.step()))
                .singleElement()
                .matches(entry -> entry.packet().bytes().latin1().endsWith(String.valueOf((char) 80)));
    }

    @Test
    public void aRuleThatOnlyASimulatorKnowsWarns() {
        CaseResult result =
                Bench.referenceUe().withFault("hasty-direct-repeats").run("off-network/group-imminent-peril");

        assertThatCase(result).passed();
        assertThat(result.findings()).isNotEmpty().allMatch(finding -> finding.level() == Level.ADVICE);
    }

    @Test
    public void aProfileWithoutTheSectionSkipsTheCases() {
        Profile profile = ProfileLoader.defaults("p", List.of(), Map.of());

        assertThat(Engine.skipped(Bench.plan("off-network/broadcast", profile), profile))
                .isPresent();
    }

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {"interface=lo", "\"ue\" is missing"},
            {"interface=nowhere0 ue=192.0.2.7", "no interface \"nowhere0\""},
            {"interface=0.0.0.0 ue=192.0.2.7", "the IPv4 address of one machine"},
            {"interface=192.0.2.7 ue=192.0.2.7", "must differ"},
            {"group-address=192.0.2.7", "multicast address"},
            {"media-port=20001", "even port"},
            {"timers.tfp1=40ms", "tfp1 must be longer than the tolerance of 500 ms"},
            {"timers.tolerance=2s", "must be longer than the tolerance of 2 s"},
            {"timers.tfg=1s", "unknown key \"tfg\""},
            {"counters.c201=0", "from 1 to 255"},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aMistakeInTheProfileIsNamed(String settings, String cause) {
        List<String> overrides = Stream.of(settings.split(" "))
                .map(setting -> "off-network." + setting)
                .toList();

        assertThatThrownBy(() -> ProfileLoader.defaults("p", overrides, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
