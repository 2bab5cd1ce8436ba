package dev.conditions.autoconfigure.internal.aot;

import dev.conditions.diagnostics.internal.render.Output;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Keeps the page's template in a native image. */
final class PageHints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.resources().registerResource(Output.pageTemplate());
    }
}
