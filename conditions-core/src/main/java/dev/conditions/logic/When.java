package dev.conditions.logic;

import dev.conditions.database.DatabaseType;
import dev.conditions.network.ConditionalOnHost;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyExpression;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnExecutable;
import dev.conditions.system.ConditionalOnJavaVersion;
import dev.conditions.system.ConditionalOnLibraryVersion;
import dev.conditions.system.ConditionalOnSystem;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnCloudPlatform;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.Profile;

/**
 * A member of {@link ConditionalOnAny} or {@link ConditionalOnNone}, which matches when all that it names does. Each
 * annotation in it is decided by its own condition. A member that names nothing is an error. A class that it
 * names may be absent; if that is the class of a {@link #condition} or a {@link #like}, the member does not match.
 */
@Target({})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface When {

    /** As {@link ConditionalOnPropertyExist}. */
    ConditionalOnPropertyExist[] propertyExist() default {};

    /** As {@link ConditionalOnMissingProperty}. */
    ConditionalOnMissingProperty[] missingProperty() default {};

    /** As {@link ConditionalOnPropertyValue}. */
    ConditionalOnPropertyValue[] propertyValue() default {};

    /** As {@link ConditionalOnPropertyContains}. */
    ConditionalOnPropertyContains[] propertyContains() default {};

    /** As {@link ConditionalOnPropertyRange}. */
    ConditionalOnPropertyRange[] propertyRange() default {};

    /** As {@link ConditionalOnPropertyExpression}. */
    ConditionalOnPropertyExpression[] propertyExpression() default {};

    /** As {@link ConditionalOnFeature}. */
    ConditionalOnFeature[] feature() default {};

    /** As {@link ConditionalOnSystem}. */
    ConditionalOnSystem[] system() default {};

    /** As {@link ConditionalOnArchitecture}. */
    ConditionalOnArchitecture[] architecture() default {};

    /** As {@link ConditionalOnExecutable}. */
    ConditionalOnExecutable[] executable() default {};

    /** As {@link ConditionalOnJavaVersion}. */
    ConditionalOnJavaVersion[] javaVersion() default {};

    /** As {@link ConditionalOnLibraryVersion}. */
    ConditionalOnLibraryVersion[] libraryVersion() default {};

    /** As {@link ConditionalOnHost}. */
    ConditionalOnHost[] host() default {};

    /** As {@link ConditionalOnReachable}. */
    ConditionalOnReachable[] reachable() default {};

    /** As {@link ConditionalOnPortAvailable}. */
    ConditionalOnPortAvailable[] portAvailable() default {};

    /** As {@link DatabaseType}. */
    DatabaseType[] database() default {};

    /** As {@link ConditionalOnProperty}. */
    ConditionalOnProperty[] property() default {};

    /** As {@link ConditionalOnBooleanProperty}. */
    ConditionalOnBooleanProperty[] booleanProperty() default {};

    /** As {@link ConditionalOnExpression}. */
    ConditionalOnExpression[] expression() default {};

    /** As {@link ConditionalOnResource}. */
    ConditionalOnResource[] resource() default {};

    /** As {@link ConditionalOnBean}. */
    ConditionalOnBean[] bean() default {};

    /** As {@link ConditionalOnMissingBean}. */
    ConditionalOnMissingBean[] missingBean() default {};

    /** As {@link ConditionalOnSingleCandidate}. */
    ConditionalOnSingleCandidate[] singleCandidate() default {};

    /** As {@link ConditionalOnWebApplication}. */
    ConditionalOnWebApplication[] webApplication() default {};

    /** As {@link ConditionalOnCloudPlatform}. */
    ConditionalOnCloudPlatform[] cloudPlatform() default {};

    /** As {@link Profile}: one of these profile expressions must hold. May hold placeholders. A brace or a comma is an error. */
    String[] profile() default {};

    /** The names of classes that must all be on the class path. May hold placeholders. */
    String[] onClass() default {};

    /** The names of classes of which none may be on the class path. May hold placeholders. */
    String[] onMissingClass() default {};

    /** Conditions of your own, which are given the annotated class or method. */
    Class<? extends Condition>[] condition() default {};

    /** Classes or annotation types whose conditions must match: the way to nest, and to use anyone's annotations. */
    Class<?>[] like() default {};
}
