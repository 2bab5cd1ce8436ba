package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Expressions;
import dev.conditions.support.Outcome;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.annotation.AliasFor;

class ConditionalOnPropertyExpressionTests {

    private static Outcome decide(String expression, String... properties) {
        return new Expressions(given().properties(properties)).ours(expression);
    }

    @ConditionalOnPropertyExpression(
            "${node.role} == 'edge' or (${node.role} == 'all' and ${gate.enabled:true} and ${gate.http})")
    static class Gate {}

    @Test
    void givesALeafForEachComparisonAndNeverQuotesTheExpression() {
        given().properties("node.role=edge")
                .decide(Gate.class)
                .matches("node.role to be 'edge'")
                .never("gate.");
        given().env("NODE_ROLE", "all").env("GATE_HTTP", "1").decide(Gate.class).matches("variable GATE_HTTP");
        given().properties("node.role=all", "gate.enabled=no")
                .decide(Gate.class)
                .isSkipped(
                        "wanted node.role to be 'edge'; it is 'all' (application.properties:1:11)",
                        "wanted gate.enabled to be on; it is 'no' (application.properties:2:14)",
                        "wanted gate.http to be on; it is not set")
                .never("${", "==");
        given().properties("node.role=all", "gate.http=ture")
                .decide(Gate.class)
                .fails("@ConditionalOnPropertyExpression on ", "gate.http is 'ture'", "Use true, on, yes or 1");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnPropertyExpression
    @interface Only {
        @AliasFor(annotation = ConditionalOnPropertyExpression.class)
        String value();
    }

    @Only("${a}")
    @ConditionalOnPropertyExpression("${b}")
    @ConditionalOnPropertyExpression("${c}")
    static class Several {}

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c"})
    void isRepeatedAndComposed(String off) {
        given().properties("a=on", "b=on", "c=on").decide(Several.class).matches();
        given().args(off + "=off")
                .properties("a=on", "b=on", "c=on")
                .decide(Several.class)
                .isSkipped(off + " to be on");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ${a}                                      => a=YES      => true  => a to be on; it is 'YES'
            `#{ not ${a} }`                           => b=1        => true  => a to be off; it is not set
            ${a:true}                                 => a=         => true  => the default, as it is blank
            ${a:true}                                 => a=${NONE}  => true  => 'NONE' cannot be resolved
            !${a:${b:on}}                             => a=         => false => it is blank
            ${a:5} > +1                               => a=         => true  => the default, as it is blank
            ${a:5} >= ${b:0x5}                        => a=${NONE}  => true  => the default
            ${a:5} == ${b:5L}                         => a=         => true  => the default
            {7L, 8}.contains(${a:7})                  => a=         => true  => a to be one of [7, 8]
            ${a:x} == ${b:x}                          => a=         => false => it is blank
            '${a:true}' == 'true'                     => a=         => false => it is blank
            ${a:xyz}.length() > 2                     => a=         => false => it is blank
            ${a} == 0.1f                              => a=0.1      => true  => a to be 0.1
            ${a\\:b:x} == 'y'                         => a\\:b=y    => true  => a:b to be 'y'
            ${a:true}                                 => a.b=false  => true  => the default, as it is not set
            ${a} == false                             => a=off      => true  => a to be off
            '${a}' AND true                           => a=on       => true  => a to be on
            ${a:${b:false}}                           => b=on       => true  => it is not set, and b is 'on'
            ${x.${b}.on:true}                         => b=eu       => true  => x.eu.on to be on
            ${app.apiMode} eq 'fast'                  => app.api_mode=fast => true => app.apiMode to be 'fast'
            ${a} == 'fast'                            => a=Fast     => false => it is 'Fast'
            'fast' != ${a}                            => a=fast     => false => a not to be 'fast'
            ${a:'x'} == 'x'                           => b=1        => true  => a to be 'x'
            '${a}' == 'it''s'                         => a=it's     => true  => a to be 'it's'
            '${a}-${b:1}' == 'x-1'                    => a=x        => true  => 'x-1' with the text around it
            ${a} == ${b:1.0}                          => a=1        => true  => a to be what b gives
            ${a} > 0.1                                => a=0.10000000000000000001 => true => a to be above 0.1
            -1 >= ${a}                                => a=-1       => true  => a to be at most -1
            ${a:0L} < 0x10                            => b=1        => true  => a to be below 16
            ${a} != 5                                 => b=1        => false => it is not set
            !(${a} > 5)                               => b=1        => true  => a not to be above 5
            '${a}' > 5                                => a=10       => true  => a to be above 5
            '${a}' > '5'                              => a=10       => false => a to be above '5'
            '${a}' == 5                               => a=5        => false => a text never does
            '${a}' == null                            => b=1        => false => a text never does
            ${a:null} == null                         => b=1        => true  => a to be missing
            {'eu', 'uk'}.contains(${a})               => a=us       => false => a to be one of ['eu', 'uk']
            {1, 2}.contains(${a})                     => a=2        => true  => a to be one of [1, 2]
            ${a} matches 'v[0-9]+'                    => a=V1       => false => a to match 'v[0-9]+'
            ${a}.toLowerCase().startsWith('eu')       => a=EU-1     => true  => to start with 'eu' when in lower case
            'eu,uk'.contains('${a}')                  => a=uk       => true  => a to be part of 'eu,uk'
            ${a}.length() > 2                         => a=ab       => false => a to be above 2 characters long
            '${a}'.length() > 0                       => b=1        => false => a to be set; it is not set
            '${a}'.blank                              => a=x        => false => a to be missing; it is set
            '${a:x}'.empty                            => b=1        => false => a to be blank
            environment['a'] != null                  => b=1        => false => a to be set
            environment['a'] != null                  => a=         => true  => it is blank
            environment['a'].contains('x')            => b=1        => false => it is not set
            @environment.getProperty('a', 'x') == 'x' => b=1        => true  => the default
            '${a}'.empty == '${b}'.empty              => a=x        => false => b to be set
            ${a:false} and ${b} > 1                   => b=week     => false => a to be on
            false                                     => a=1        => false => it never does
            """)
    void decides(String expression, String property, boolean match, String words) {
        decide(expression, property).is(match, words);
    }

    @Test
    void readsAVariableOrASystemPropertyAndNoOtherSource() {
        String text = "systemEnvironment['RUN_MODE'] == 'batch' or systemProperties['run.mode'] == 'batch'";

        new Expressions(given().env("RUN_MODE", "batch").args("RUN_MODE=web"))
                .ours(text)
                .matches("environment variable RUN_MODE");
        new Expressions(given().env("run_mode", "batch").args("RUN_MODE=batch", "run.mode=batch"))
                .ours(text)
                .isSkipped("not set (as an environment variable)", "not set (as a system property)");
        decide("systemProperties['java.home'] != null and systemEnvironment['NONE'] == null")
                .matches();
    }

    @Test
    void takesNoDurationForANumber() {
        decide("${a} > 5", "a=7d").fails("a is '7d'", "Use a number");
    }

    @Test
    void readsAListAsItsElementsJoinedByCommas() {
        var yaml = new Expressions(given().yaml("tables: [logins, audit]", "one: [a]", "none: []", "mode: off"));
        yaml.ours("${tables} == 'logins,audit'").matches("it is ['logins', 'audit'] (application.yml:1:10)");
        yaml.ours("${one} == 'a' and ${none:x}.empty").matches();
        yaml.ours("${one} == true").fails("one is 'a'", "Use true");
        yaml.ours("${tables} > 1").fails("tables is ['logins', 'audit']", "Use a number");
        yaml.ours("${mode} == 'off'").isSkipped("put it in quotes");
    }

    @Test
    void showsNoValueWhosePresenceAloneIsTested() {
        for (String test : List.of(
                "!'${a}'.isEmpty()",
                "'${a:}' != ''",
                "${a}.trim().length() >= 1",
                "0 < ${a}.length",
                "environment.getProperty('a') != null",
                "T(org.springframework.util.StringUtils).hasText('${a:}')")) {
            decide(test, "a=plain").matches("a to be set").never("plain");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${db.password} == 'sesame'",
                "${db.password} > 4711",
                "systemEnvironment['DB_PASSWORD'] == sesame",
                "${other.password:sesame} == 'x'",
                "${other.password:sesame}",
                "${other.password:${plain}} == 'x'",
                "${missing:${db.password}} == 'sesame'",
                "${alias}.startsWith('sesame')",
                "${plain} == ${db.password}",
                "{'sesame', 'x'}.contains(${db.password})",
                "${db.password} matches 'sesame.*'",
                "${db.password} matches 'sesame('",
                "${users.${db.password}:no}",
                "${users.${login}:no}",
                "${db.password} == sesame",
                "${db.password} == 'sesame",
                "${db.password:sesame == 'x'",
                "environment['db.password'] = 'sesame'",
                "@door.opens('${db.password:sesame}', 4711)",
                "${url:https://me:sesame@host} === 'x'"
            })
    void keepsASecretItsDefaultAndWhatItIsComparedWith(String expression) {
        decide(expression, "db.password=hunter", "alias=${db.password}", "plain=sesame", "login=me:hunter")
                .never("hunter", "sesame", "4711");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ${a:true} or @licence.isValid()        => '@licence.isValid()' at character 14, which is more than a test
            true or T(java.lang.Math).random() > 0 => 'T(java.lang.Math).random()'
            true or systemProperties.clear()       => 'systemProperties.clear()'
            app.mode == 'fast'                     => Write ${app.mode} to read that property.
            !app.api-key.isEmpty()                 => Write ${app.api-key} to read
            app.hosts[0].startsWith('eu')          => Write ${app.hosts[0]} to read
            true or ${a} == slow                   => or 'slow' for the text
            licence.isValid()                      => Compare placeholders and literals only
            true or ${a} == fast                   => 'fast' at character 17
            ${a} = 'x'                             => '${a} = 'x''
            ${a} + 1 > 2                           => '${a} + 1'
            ${a} ? true : false                    => '${a} ? true : false'
            new java.io.File('${a}').exists()      => 'new java.io.File('${a}').exists()'
            ${a}.split(',').length > 1             => '${a}.split(',').length'
            environment.acceptsProfiles('dev')     => 'environment.acceptsProfiles('dev')'
            ${a} matches '${b}'                    => is not a literal pattern
            true or ${a} matches '('               => is not a regular expression
            true or 'perhaps'                      => is neither true nor false
            true or ${a.*.b}                       => @ConditionalOnPropertyContains
            ${}                                    => has the key ''
            ${app.mode:x} == 'a' 'b'               => syntax error at character 22: ${app.mode:x} == 'a' <HERE>'b'
            `#{${app.mode} == }`               => syntax error at character 15: #{${app.mode} <HERE>== }
            ${a};                                  => syntax error at character 5
            {'a',}.contains(${a})                  => syntax error at character 6
            ${a} > 10000000000                     => a long without its L at character 8
            ${a} > null                            => 'null' at character 8
            (${app.mode}                           => syntax error at its end
            '${app.mode' == 'x'                    => a placeholder that is not closed at character 2
            ` `                                    => value is empty
            """)
    void refuses(String expression, String words) {
        decide(expression, "a=true").fails(words);
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        decide("true" + " ".repeat(9_996)).matches();
        decide("true" + " ".repeat(9_997)).fails("10001 characters");
        decide("${a} or ".repeat(1_200) + "true").matches();
        decide("(".repeat(100) + "true" + ")".repeat(100)).matches();
        decide("!(".repeat(100) + "true" + ")".repeat(100)).matches();
        decide("(${a} == ".repeat(99) + "(1 > 0)" + ")".repeat(99), "a=on").matches();
        for (String deep : List.of(
                "(".repeat(101) + "true" + ")".repeat(101),
                "(".repeat(10_000),
                "!".repeat(9_000) + "true",
                "${a:".repeat(101) + "}".repeat(101))) {
            decide(deep).fails("more than 100 levels");
        }
        assertThat(decide("1+".repeat(4_000) + "1 > 0")
                        .fails("more than a test")
                        .reason())
                .hasSizeLessThan(400);
    }

    @Test
    void boundsARegularExpression() {
        decide("${a} matches '(x|y)*'", "a=" + "x".repeat(100_000)).fails("a is ", "takes too much work");
    }
}
