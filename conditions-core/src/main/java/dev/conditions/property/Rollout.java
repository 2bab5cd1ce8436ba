package dev.conditions.property;

import dev.conditions.internal.text.Spelling;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The share of instances for which a flag is on. */
record Rollout(double percent) {

    private static final Pattern SHARE = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,12})?) ?%");
    private static final int ALL = 100;

    /** Null unless the text is a percentage from 0 to 100. */
    static @Nullable Rollout parse(String text) {
        Matcher share = SHARE.matcher(text);
        if (!share.matches()) {
            return null;
        }
        double percent = Double.parseDouble(share.group(1));
        return percent <= ALL ? new Rollout(percent) : null;
    }

    /**
     * Where an instance stands for a flag, from 0 to just below 100. This is documented, and a change would move
     * running instances in and out of their rollouts.
     */
    static double position(String flag, String instanceId) {
        byte[] digest = sha256().digest((Spelling.squash(flag) + ":" + instanceId).getBytes(StandardCharsets.UTF_8));
        return Integer.toUnsignedLong(ByteBuffer.wrap(digest).getInt()) * ALL / 0x1p32;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }

    boolean isPartial() {
        return percent > 0 && percent < ALL;
    }

    boolean includes(double position) {
        return position < percent;
    }
}
