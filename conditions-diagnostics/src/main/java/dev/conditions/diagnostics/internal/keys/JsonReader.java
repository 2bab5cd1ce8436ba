package dev.conditions.diagnostics.internal.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.springframework.util.Assert;

/**
 * Reads JSON into maps, lists and texts. Boot's {@code BasicJsonParser} counts the brackets inside a string, and
 * drops its escapes, and no other parser need be there.
 */
final class JsonReader {

    private final String json;
    private int position;

    private JsonReader(String json) {
        this.json = json;
    }

    /** A number, a boolean or a null comes as it is written. */
    static Object parse(String json) {
        try {
            return new JsonReader(json).value();
        } catch (IndexOutOfBoundsException cutShort) {
            throw new IllegalArgumentException("The JSON ends too soon", cutShort);
        }
    }

    private Object value() {
        if (takes('"')) {
            return string();
        }
        if (takes('{')) {
            Map<Object, Object> object = new HashMap<>();
            while (!takes('}')) {
                Object name = value();
                takes(':');
                object.put(name, value());
                takes(',');
            }
            return object;
        }
        if (takes('[')) {
            List<Object> array = new ArrayList<>();
            while (!takes(']')) {
                array.add(value());
                takes(',');
            }
            return array;
        }
        int start = position;
        while (",:]} \t\r\n".indexOf(json.charAt(position)) < 0) {
            position++;
        }
        Assert.isTrue(position > start, "The JSON lacks a value");
        return json.substring(start, position);
    }

    private boolean takes(char wanted) {
        while (json.charAt(position) <= ' ') {
            position++;
        }
        boolean next = json.charAt(position) == wanted;
        position += next ? 1 : 0;
        return next;
    }

    private String string() {
        String upToQuote = json.substring(position, json.indexOf('"', position));
        if (upToQuote.indexOf('\\') < 0) {
            position += upToQuote.length() + 1;
            return upToQuote;
        }
        var text = new StringBuilder();
        for (char next = json.charAt(position++); next != '"'; next = json.charAt(position++)) {
            text.append(next == '\\' ? escaped(json.charAt(position++)) : next);
        }
        return text.toString();
    }

    private char escaped(char letter) {
        if (letter == 'u') {
            position += 4;
            return (char) HexFormat.fromHexDigits(json, position - 4, position);
        }
        int control = "bfnrt".indexOf(letter);
        return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
    }
}
