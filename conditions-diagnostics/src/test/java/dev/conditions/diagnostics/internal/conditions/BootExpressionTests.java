package dev.conditions.diagnostics.internal.conditions;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Reason;
import dev.conditions.support.Expressions;
import dev.conditions.support.Scenario;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BootExpressionTests {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ${a:false}                   => b: 1      => false => @ConditionalOnExpression wanted a to be 'true'
            '${a:null}'=='all'           => b: 1      => false => it is 'null' (the default, as it is not set)
            !'${a}'.isEmpty()            => b: 1      => true  => not set, so the placeholder itself is the text
            '${a:}' != ''                => a: ${NO}  => true  => 'NO' cannot be resolved
            '${a}'.isEmpty()             => a: x      => false => a to be blank
            '${a}' == 'x'                => `a: 'x '` => false => it is 'x '
            '${a:}'.contains('x')        => a: [x]    => false => not set (only a list, a map or another spelling is (application.yml:1:5))
            '${a}' == 'x'                => a: '"x"'  => false => it is '"x"'
            ${a} == '7'                  => a: 7      => false => a to be '7'
            environment['a'] != ''       => b: 1      => true  => a to be set
            """)
    void hasBootsMeaning(String text, String yaml, boolean match, String words) {
        var expressions = new Expressions(given().yaml(yaml));
        expressions.boots(text).is(match);
        expressions.read(text, BootExpressionTests::read).is(match, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"${word}", "true or ${unset}", "true or '${quote}' == 'x'", "${chance} > 0", "@bean.on", "1 +"})
    void isNotReadWhereAValueIsMoreThanALiteral(String text) {
        new Expressions(given().properties("word=yes", "quote=x' or 'x", "chance=${random.int:1}"))
                .read(text, BootExpressionTests::read)
                .fails();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            !'${a}'.isEmpty() and '${b}' != 'x'        => a
            '${a.redis}'.contains('redis')             => a.redis
            '${refers:}' == ''                         => refers
            '${a}' == 'x'                              =>
            '${a:}' != ''                              =>
            '${a}' != '' and false                     =>
            '${a:x}' == 'x' or '${a}' == 'y'           =>
            'x,y'.contains('${a}')                     =>
            '${a}' == '${b}'                           =>
            '${a}'.startsWith('${')                    =>
            """)
    void knowsWhichUnresolvedPlaceholderDecidesIt(String text, String key) {
        Scenario scenario = given().properties("refers=${NONE}");
        assertThat(new BootExpression(text).decidingUnresolvedValues(scenario.environment(), scenario.reader()))
                .extracting(ResolvedProperty::name)
                .isEqualTo(Stream.ofNullable(key).toList());
    }

    @Test
    void findsTheNamesOfBeans() {
        assertThat(new BootExpression("#{!@one.on and two.size(&three) > ${n} or @'a.b'.map[key] == 'c@d'.member}")
                        .beanNames())
                .containsExactlyInAnyOrder("one", "two", "three", "a.b");
        assertThat(new BootExpression("@one.").beanNames()).isEmpty();
    }

    static Reason read(String text, Facts facts) {
        return new BootExpression(text).read(facts);
    }
}
