package dev.conditions.internal.reason;

import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;

/** Words a reason: what was wanted, what was found, and where. */
public final class Sentences {

    private Sentences() {}

    public static Phrase of(Reason reason) {
        if (reason instanceof Junction junction) {
            return junction(junction);
        }
        if (reason instanceof PropertyReason property) {
            return property(property);
        }
        if (reason instanceof ProfileReason profile) {
            String active = Texts.list(profile.active(), Texts::escape);
            return Phrase.of("wants profile ", expressions(profile), "; active: ", active);
        }
        if (reason instanceof ClassReason type) {
            return wanted(
                    type.wanted() ? ConditionalOnClass.class : ConditionalOnMissingClass.class,
                    (type.wanted() ? "the class " : "no class ") + Texts.escape(type.className()),
                    type.holds() == type.wanted() ? "it is on the class path" : "it is not on the class path");
        }
        if (reason instanceof BeanReason bean) {
            return wanted(bean.annotation(), wanted(bean), found(bean));
        }
        if (reason instanceof Observation observation) {
            return wanted(observation.annotation(), observation.wanted(), observation.found());
        }
        return reason instanceof MemberReason member ? foreign(member) : opaque((OpaqueReason) reason);
    }

    /** Boot's messages quote only the annotation, which beside a secret key may hold the secret. Anyone else's may quote any value. */
    private static Phrase foreign(MemberReason member) {
        String message = member.outcome().getMessage();
        if (member.condition().getPackageName().startsWith("org.springframework.boot.")
                && message != null
                && !Secrets.isSecretKey(message)) {
            return Phrase.of(Secrets.scrub(message));
        }
        return of(new OpaqueReason(
                member.condition().getName(), member.holds() ? OpaqueReason.Answer.YES : OpaqueReason.Answer.NO));
    }

    public static String expressions(ProfileReason profile) {
        return profile.expressions().stream().map(Texts::quote).collect(Collectors.joining(" or "));
    }

    public static String wanted(BeanReason bean) {
        return switch (bean.demand()) {
                    case SOME -> "a bean ";
                    case NONE -> "no bean ";
                    case SINGLE -> "a single bean ";
                }
                + bean.query().shown();
    }

    public static String found(BeanReason bean) {
        if (bean.found().isEmpty()) {
            return bean.holds() == (bean.demand() == BeanReason.Demand.NONE)
                    ? "there is none" + bean.note()
                    : "there was one";
        }
        String names = Texts.list(bean.found(), Texts::escape);
        return bean.cameTooLate() ? names + " came too late for it" : "found " + names;
    }

    private static Phrase wanted(Class<? extends Annotation> annotation, Object wanted, Object found) {
        return Phrase.of("@", annotation.getSimpleName(), " wanted ", wanted, "; ", found);
    }

    private static Phrase property(PropertyReason property) {
        String key = Texts.escape(property.key());
        Class<? extends Annotation> annotation = property.annotation();
        if (annotation != ConditionalOnProperty.class && annotation != ConditionalOnBooleanProperty.class) {
            return wanted(
                    annotation, Phrase.of(key, " ", property.test().wanted()), Phrase.of("it is ", property.state()));
        }
        Phrase test = property.test().compares()
                ? Phrase.of(" = ", (Phrase) property.test().accepted().get(0).words()::shown)
                : Phrase.of(" != 'false'");
        return Phrase.of("wants ", key, test, ", which is ", property.state(), " [@", annotation.getSimpleName(), "]");
    }

    private static Phrase opaque(OpaqueReason opaque) {
        if (opaque.words() != null) {
            return opaque.words();
        }
        return Phrase.of(
                "condition ",
                Texts.shortName(opaque.condition()),
                switch (opaque.answer()) {
                    case YES -> " said yes";
                    case NO -> " said no";
                    case PERHAPS_NO -> " may have said no";
                    case NOT_ASKED -> " was not asked";
                });
    }

    private static Phrase junction(Junction junction) {
        Class<? extends Annotation> annotation = junction.annotation();
        if (annotation != null
                && junction.members().get(0) instanceof PropertyReason first
                && first.annotation() == annotation) {
            return severalNames(annotation, junction, first.test());
        }
        if (junction.kind() == Junction.Kind.ALL && !junction.deciding().isEmpty()) {
            return Phrase.join("; and ", junction.deciding(), Sentences::of);
        }
        Phrase found = Phrase.join(", ", junction.members(), Sentences::member);
        String wanted = switch (junction.kind()) {
            case ALL -> "each member to match";
            case ANY -> "a member to match";
            case NONE -> "no member to match";
        };
        return annotation != null
                ? wanted(annotation, wanted, found)
                : Phrase.of("wants ", wanted, "; ", junction.deciding().isEmpty() ? changed(junction) : "", found);
    }

    private static Phrase member(Reason member) {
        return member instanceof OpaqueReason opaque && opaque.answer() == OpaqueReason.Answer.NOT_ASKED
                ? of(member)
                : Phrase.of(member.holds() ? "matched (" : "did not match (", of(member), ")");
    }

    /** The members were read after the verdict, and do not bear it out. */
    private static String changed(Junction junction) {
        return (junction.holds() ? "that held" : "that failed") + " when it was decided; now ";
    }

    private static Phrase severalNames(Class<? extends Annotation> annotation, Junction junction, PropertyTest test) {
        List<PropertyReason> names =
                junction.members().stream().map(PropertyReason.class::cast).toList();
        String lead = junction.kind() == Junction.Kind.ALL ? "all of " : "any of ";
        Phrase wanted = Phrase.of(lead, Texts.list(names, PropertyReason::key), " ", test.wanted());
        return wanted(
                annotation, wanted, Phrase.join(", ", names, name -> Phrase.of(name.key(), " is ", name.state())));
    }
}
