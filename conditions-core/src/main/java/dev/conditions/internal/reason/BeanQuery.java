package dev.conditions.internal.reason;

import dev.conditions.internal.text.Texts;

/**
 * Which beans are meant.
 *
 * @param subject a bean's name, or that of a type or an annotation
 * @param shown completes "a bean …"
 */
public record BeanQuery(By by, String subject, String shown) {

    public enum By {
        TYPE,
        NAME,
        ANNOTATION
    }

    public static BeanQuery of(By by, String subject) {
        return new BeanQuery(
                by,
                subject,
                switch (by) {
                    case TYPE -> "of type " + Texts.escape(Texts.shortName(subject));
                    case NAME -> "named " + Texts.quote(subject);
                    case ANNOTATION -> "with @" + Texts.shortName(subject);
                });
    }
}
