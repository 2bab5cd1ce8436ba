package dev.conditions.diagnostics.internal.settings;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/** Where a value stands in a configuration file. Both numbers count from 0, and are 0 if Boot does not tell them. */
public record FilePosition(Resource file, int line, int column) {

    /** Null for an origin that is in no file. */
    public static @Nullable FilePosition of(@Nullable Origin origin) {
        if (!(origin instanceof TextResourceOrigin text) || text.getResource() == null) {
            return null;
        }
        Resource file = text.getResource() instanceof OriginTrackedResource tracked
                ? tracked.getResource()
                : text.getResource();
        TextResourceOrigin.Location at = text.getLocation();
        return new FilePosition(file, at != null ? at.getLine() : 0, at != null ? at.getColumn() : 0);
    }
}
