package dev.conditions.network;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.ResolvedProperty;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalOnHostTests {

    @ConditionalOnHost(
            name = "batch-*.example",
            network = {"10.0.0.0/8", "fd00::/8"})
    static class NightlyJobs {}

    @ConditionalOnHost(name = "${glob}")
    static class Named {}

    @ConditionalOnHost(network = "${block}")
    static class InNetwork {}

    @ConditionalOnHost
    static class Empty {}

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "batch-*.example|BATCH-07.example|true",
                "batch-*.example|batch-07xexample|false",
                "batch|batch-07|false",
                "*-07|batch-07|true",
                "web-?|web-1|true",
                "web-?|web-12|false",
                "web-[1-3]|web-2|true",
                "web-[!1-3]|web-2|false",
                "web-*, db_*|db_1|true",
                "*.example|a.b.example|true"
            })
    void globCoversTheWholeNameInAnyCase(String glob, String name, boolean match) {
        given().args("glob=" + glob, "conditions.host.name=" + name)
                .decide(Named.class)
                .is(match, "the name is '" + name + "' (command line)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10.0.0.0/8|10.4.0.7|true",
                "10.0.0.0/8|100.4.0.7|false",
                "172.16.0.0/12|172.31.255.255|true",
                "172.16.0.0/12|172.32.0.0|false",
                "10.1.2.3/8|10.9.9.9|true",
                "10.0.0.1|10.0.0.1|true",
                "10.0.0.1/32|10.0.0.0|false",
                "0.0.0.0/0|203.0.113.1|true",
                "0.0.0.0/0|::1|false",
                "::/0|10.0.0.1|false",
                "fd00::/8|FD12:3456::1|true",
                "fd00::/8|fe80::1%eth9|false",
                "::1/128|0:0:0:0:0:0:0:1|true",
                "10.0.0.0/8|::ffff:10.0.0.1|true",
                "::ffff:10.0.0.0/104|10.2.0.1|true",
                "10.0.0.0/8|192.168.0.1, 10.0.0.1|true",
                "192.168.0.0/16,10.0.0.0/8|10.0.0.1|true"
            })
    void oneAddressMustLieInOneBlock(String block, String addresses, boolean match) {
        given().args("block=" + block, "conditions.host.addresses=" + addresses)
                .decide(InNetwork.class)
                .is(match, "an address in", "conditions.host.addresses is");
    }

    @Test
    void nameAndNetworkMustBothFit() {
        given().yaml("conditions.host: {name: batch-1.example, addresses: [192.168.0.1, 'fd00::7']}")
                .decide(NightlyJobs.class)
                .matches();
        given().args("conditions.host.name=web-1.example", "conditions.host.addresses=10.4.0.7")
                .decide(NightlyJobs.class)
                .isSkipped(
                        "@ConditionalOnHost wanted a name like 'batch-*.example' and an address in one of ['10.0.0.0/8', 'fd00::/8']; the name is 'web-1.example' (command line), and conditions.host.addresses is ['10.4.0.7'] (command line)");
        given().env("CONDITIONS_HOST_NAME", "batch-1.example")
                .env("CONDITIONS_HOST_ADDRESSES", "11.0.0.1")
                .decide(NightlyJobs.class)
                .isSkipped();
    }

    @Test
    void withoutOverridesTheMachineAnswers() {
        given().args("glob=?*").decide(Named.class).matches("(this machine)").never("\\n");
        given().args("block=127.0.0.0/8").decide(InNetwork.class).matches("127.0.0.1", "(this machine)");
        given().args("block=224.0.0.0/4").decide(InNetwork.class).isSkipped("(this machine)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.0.0.0/33",
                "fd00::/129",
                "10.0.0.0/-1",
                "10.0.0.0/",
                "10.0.0/8",
                "10.0.0.256/8",
                "010.0.0.0/8",
                "localhost",
                "10.*",
                "10.0.0.0/255.0.0.0",
                "fd00:::/8",
                "::ffff:10.0.0.0/8",
                "/8"
            })
    void blockThatIsNoBlockIsAnError(String block) {
        given().args("block=" + block).decide(InNetwork.class).fails("network is ", "(from ${block}", "10.0.0.0/8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.0.0.0/8", "web-[9-0]", "web-[1", "^web$", "web 1"})
    void globThatNoNameCanFitIsAnError(String glob) {
        given().args("glob=" + glob).decide(Named.class).fails("name is ", "(from ${glob}", "a host name");
    }

    @Test
    void otherBadInputIsAnError() {
        given().decide(Empty.class).fails("@ConditionalOnHost", "name, network");
        given().args("block=10.0.0.0/8")
                .properties("conditions.host.addresses=10.0.0.1,localhost")
                .decide(InNetwork.class)
                .fails("conditions.host.addresses is 'localhost' (application.properties:1:", "an IP address");
    }

    @Property(seed = "4", tries = 500)
    void blockHoldsTheAddressesThatShareItsPrefix(
            @ForAll int base, @ForAll @IntRange(max = 31) int flippedBit, @ForAll @IntRange(max = 32) int length)
            throws UnknownHostException {
        AddressBlock block = AddressBlock.of(
                ResolvedProperty.literal("network", address(base).getHostAddress() + "/" + length));
        assertThat(block.contains(address(base ^ (Integer.MIN_VALUE >>> flippedBit))))
                .isEqualTo(flippedBit >= length);
    }

    @Property(seed = "4", tries = 2000)
    void anyTextIsABlockOrTheError(@ForAll("addressLike") String text) {
        try {
            AddressBlock block = AddressBlock.of(ResolvedProperty.literal("network", text));
            assertThat(block.contains(block.base())).isTrue();
        } catch (InvalidConditionException invalid) {
            assertThat(invalid).hasMessageStartingWith("network is ");
        }
    }

    @Property(seed = "4", tries = 1000)
    void anyTextIsAGlobOrTheError(
            @ForAll @Chars({'a', '1', '*', '?', '[', ']', '!', '-', '.', '\\', '('}) @StringLength(max = 6)
                    String text) {
        try {
            assertThat(HostGlob.of(ResolvedProperty.literal("name", text))
                            .matcher("")
                            .matches())
                    .isEqualTo(text.matches("\\*+"));
        } catch (InvalidConditionException invalid) {
            assertThat(invalid).hasMessageStartingWith("name is ");
        }
    }

    @Provide
    Arbitrary<String> addressLike() {
        return Arbitraries.of(
                        "10.0.0.0",
                        "::",
                        ":",
                        "ffff",
                        "fd00",
                        ".",
                        "/",
                        "8",
                        "128",
                        "999",
                        "%",
                        "g",
                        "[",
                        "]",
                        " ",
                        "٣")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    private static InetAddress address(int bits) throws UnknownHostException {
        return InetAddress.getByAddress(ByteBuffer.allocate(4).putInt(bits).array());
    }
}
