package dev.conditions.property;

import dev.conditions.internal.property.Decimals;
import dev.conditions.internal.property.ResolvedProperty;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** The kinds of value that a range compares, each read as Boot binds it. */
enum Quantity {
    NUMBER("a number", "a decimal number such as 30 or 30.5, as the bounds have no unit"),
    DURATION(
            "a duration",
            "a duration such as 30s or PT1M30S: a whole number with ns, us, ms, s, m, h or d, or ISO 8601"),
    DATA_SIZE("a data size", "a data size such as 10MB: a whole number with B, KB, MB, GB or TB");

    private static final Map<String, ChronoUnit> DURATION_UNITS = Map.of(
            "ns", ChronoUnit.NANOS,
            "us", ChronoUnit.MICROS,
            "ms", ChronoUnit.MILLIS,
            "s", ChronoUnit.SECONDS,
            "m", ChronoUnit.MINUTES,
            "h", ChronoUnit.HOURS,
            "d", ChronoUnit.DAYS);

    private static final Set<String> SIZE_UNITS = Set.of("B", "KB", "MB", "GB", "TB");
    private static final int DIGITS_OF_NANOS = 9;

    final String noun;
    /** Completes "Use …". */
    final String accepted;

    Quantity(String noun, String accepted) {
        this.noun = noun;
        this.accepted = accepted;
    }

    /** The only kind that a text, which is not empty, can be. */
    static Quantity of(String text) {
        char last = text.charAt(text.length() - 1);
        if (!Character.isLetter(last)) {
            return NUMBER;
        }
        return last == 'B' ? DATA_SIZE : DURATION;
    }

    /** The unit of a bare value: the given one, which must suit this kind, or else Boot's default. */
    String unit(@Nullable ResolvedProperty given) {
        if (given == null) {
            return switch (this) {
                case NUMBER -> "";
                case DURATION -> "ms";
                case DATA_SIZE -> "B";
            };
        }
        String unit = this == DURATION ? given.text().toLowerCase(Locale.ROOT) : given.text();
        if (this == NUMBER) {
            throw given.words().invalid("it only with bounds that have a unit of their own, such as 30s or 10MB");
        }
        if (this == DURATION && !DURATION_UNITS.containsKey(unit)) {
            throw given.words().invalid("ns, us, ms, s, m, h or d, as the bounds are durations");
        }
        if (this == DATA_SIZE && !SIZE_UNITS.contains(unit)) {
            throw given.words().invalid("B, KB, MB, GB or TB, as the bounds are data sizes");
        }
        return unit;
    }

    /** The unit that a field declares; null if it declares none that an annotation can name. */
    @Nullable
    String unitOf(Bindable<?> field) {
        DurationUnit time = this == DURATION ? field.getAnnotation(DurationUnit.class) : null;
        DataSizeUnit size = this == DATA_SIZE ? field.getAnnotation(DataSizeUnit.class) : null;
        return Stream.concat(
                        DURATION_UNITS.keySet().stream()
                                .filter(unit -> time != null && time.value() == DURATION_UNITS.get(unit)),
                        SIZE_UNITS.stream().filter(unit -> size != null && size.value() == DataUnit.fromSuffix(unit)))
                .findFirst()
                .orElse(null);
    }

    /** The number itself, or so many nanoseconds or bytes; null if the text is not of this kind. */
    @Nullable
    BigDecimal parse(String text, String unit) {
        try {
            return switch (this) {
                case NUMBER -> Decimals.parse(text);
                case DURATION -> nanos(DurationStyle.detectAndParse(text, DURATION_UNITS.get(unit)));
                case DATA_SIZE ->
                    BigDecimal.valueOf(
                            DataSize.parse(text, DataUnit.fromSuffix(unit)).toBytes());
            };
        } catch (IllegalArgumentException | ArithmeticException unreadable) {
            return null;
        }
    }

    /** {@link Duration#toNanos} overflows after 292 years. */
    @SuppressWarnings("JavaDurationGetSecondsToToSeconds")
    private static BigDecimal nanos(Duration duration) {
        return BigDecimal.valueOf(duration.getSeconds())
                .scaleByPowerOfTen(DIGITS_OF_NANOS)
                .add(BigDecimal.valueOf(duration.getNano()));
    }
}
