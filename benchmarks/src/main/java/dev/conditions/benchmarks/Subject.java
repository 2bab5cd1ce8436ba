package dev.conditions.benchmarks;

/**
 * A kind of condition, as the source text on a {@code @Bean} method. In it, {@code <key>} is the method's own property,
 * which is 0 for an even method and absent for an odd one. None matches, unless {@link #keepsBeans()}.
 */
enum Subject {
    FLOOR("A condition that only says no", "@Conditional(Never.class)"),
    HAND_WRITTEN("Hand-written", "@HandWritten(name = `<key>`, havingValue = `1`)"),
    BOOT("@ConditionalOnProperty", "@ConditionalOnProperty(name = `<key>`, havingValue = `1`)"),
    EXPRESSION("@ConditionalOnExpression", "@ConditionalOnExpression(`'${<key>:}' == '1'`)"),
    PEER(
            "conditionals-spring-boot 1.0.0",
            "@io.conditionals.condition.ConditionalOnStringProperty(name = `<key>`, havingValue = `1`)"),
    EXIST("@ConditionalOnPropertyExist", "@ConditionalOnPropertyExist(name = `<key>`, exist = <odd>)"),
    MISSING("@ConditionalOnMissingProperty", "@ConditionalOnMissingProperty(`<set key>`)"),
    VALUE("@ConditionalOnPropertyValue", "@ConditionalOnPropertyValue(name = `<key>`, anyOf = `1`)"),
    CONTAINS("@ConditionalOnPropertyContains", "@ConditionalOnPropertyContains(name = `<key>`, anyOf = `1`)"),
    RANGE("@ConditionalOnPropertyRange", "@ConditionalOnPropertyRange(name = `<key>`, atLeast = `1`)"),
    FEATURE("@ConditionalOnFeature", "@ConditionalOnFeature(`<key>`)"),
    SYSTEM("@ConditionalOnSystem", "@ConditionalOnSystem(ConditionalOnSystem.SystemType.ZOS)"),
    SYSTEM_FLOOR("The attributes of System, only saying no", "@NeverOnSystem(ConditionalOnSystem.SystemType.ZOS)"),
    DATABASE("@DatabaseType", "@DatabaseType(DatabaseType.ORACLE)"),
    HOST("@ConditionalOnHost", "@ConditionalOnHost(name = `no-such-host-*`)"),
    EVENTUAL("@ConditionalOnEventualBean", "@ConditionalOnEventualBean(name = `absent<number>`)"),
    WILDCARD("A name with a wildcard", "@ConditionalOnPropertyContains(name = `app.module<number>.*`, anyOf = `1`)"),
    OUR_EXPRESSION("@ConditionalOnPropertyExpression", "@ConditionalOnPropertyExpression(`'${<key>:}' == '1'`)"),
    COMPOSITE("@ConditionalOnExpression, composite", "@ConditionalOnExpression(`<composite>`)"),
    OUR_COMPOSITE("@ConditionalOnPropertyExpression, composite", "@ConditionalOnPropertyExpression(`<composite>`)"),
    UNIQUE("@ConditionalOnExpression, no two of one shape", "@ConditionalOnExpression(`${<key>:0} > <number>`)"),
    OUR_UNIQUE(
            "@ConditionalOnPropertyExpression, no two of one shape",
            "@ConditionalOnPropertyExpression(`${<key>:0} > <number>`)"),
    ORDINARY("Beans without a condition", ""),
    CHAIN("A chain of eventual beans", "@ConditionalOnEventualBean(name = `bean<next>`)"),
    ANY("@ConditionalOnAny of Boot's", """
            @ConditionalOnAny({
                @When(property = @ConditionalOnProperty(name = `<key>`, havingValue = `1`)),
                @When(property = @ConditionalOnProperty(name = `<next key>`, havingValue = `1`))})"""),
    ANY_OF_OURS("@ConditionalOnAny of ours", """
            @ConditionalOnAny({
                @When(propertyValue = @ConditionalOnPropertyValue(name = `<key>`, anyOf = `1`)),
                @When(propertyValue = @ConditionalOnPropertyValue(name = `<next key>`, anyOf = `1`))})"""),
    ANY_NESTED("AnyNestedCondition", "@Conditional(nested.Either<number>.class)");

    private static final String COMPOSITE_TEXT =
            "'${<key>:}' == '1' or ('${<key>:}' == '0' and ${app.module<number>.enabled:true} and ${<next key>:0} > 0)";

    private final String label;

    private final String template;

    Subject(String label, String template) {
        this.label = label;
        this.template = template;
    }

    String label() {
        return label;
    }

    boolean keepsBeans() {
        return this == ORDINARY || this == CHAIN;
    }

    String annotation(int number) {
        return fill(template, number);
    }

    static String fill(String template, int number) {
        return template.replace('`', '"')
                .replace("<composite>", COMPOSITE_TEXT)
                .replace("<key>", Settings.key(number))
                .replace("<next key>", Settings.key(number + 1))
                .replace("<set key>", Settings.key(number - number % 2))
                .replace("<odd>", String.valueOf(number % 2 == 1))
                .replace("<number>", String.valueOf(number))
                .replace("<next>", String.valueOf(number + 1));
    }
}
