package org.mcpttss.referenceue.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.testng.annotations.Test;

public class PositionTest {
    private static Position read(String point) {
        return Position.of(Tag.parse("<p>" + point + "</p>").orElseThrow()).orElseThrow();
    }

    @Test
    public void southHasASignBitAndWestIsInTwosComplement() {
        assertThat(new Position(-45, -90).toXml())
                .contains("<longitude type=\"Normal\"><threebytes>" + 0xC0_0000 + "<")
                .contains("<latitude type=\"Normal\"><threebytes>" + 0xC0_0000 + "<");
        assertThat(new Position(-22.5, -45).toXml()).contains(">" + 0xE0_0000 + "<", ">" + 0xA0_0000 + "<");
    }

    @Test
    public void anyPlaceComesBackWithinTheCodesGrain() {
        Random random = new Random(7);
        for (int i = 0; i < 50; i++) {
            Position place = new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
            assertThat(read(place.toXml()).metresTo(place)).isLessThan(3);
        }
    }

    @Test
    public void aDegreeOfLatitudeIs111Kilometres() {
        assertThat(new Position(10, 20).metresTo(new Position(11, 20))).isCloseTo(111_195, within(5.0));
    }

    @Test
    public void theNotchOfAPolygonIsOutsideIt() {
        List<Position> notched = List.of(
                new Position(0, 0), new Position(4, 0), new Position(1, 2), new Position(4, 4), new Position(0, 4));
        assertThat(new Position(0.5, 2).isInside(notched)).isTrue();
        assertThat(new Position(2, 0.5).isInside(notched)).isTrue();
        assertThat(new Position(2, 2).isInside(notched)).isFalse();
    }
}
