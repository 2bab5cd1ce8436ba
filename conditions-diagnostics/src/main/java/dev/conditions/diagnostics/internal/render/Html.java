package dev.conditions.diagnostics.internal.render;

import java.util.function.UnaryOperator;

/** Builds markup. Text gets in by one way, and none goes into an attribute. */
final class Html {

    private final StringBuilder html = new StringBuilder();
    private final UnaryOperator<String> filter;

    Html(UnaryOperator<String> filter) {
        this.filter = filter;
    }

    /** For markup that is written in this package. */
    Html markup(String markup) {
        html.append(markup);
        return this;
    }

    Html text(String text) {
        html.append(
                filter.apply(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        return this;
    }

    Html element(String tag, String style, String text) {
        return markup("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"))
                .text(text)
                .markup("</" + tag + ">");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
