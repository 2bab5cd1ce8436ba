package com.example.userstore;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Writes notices that are signed with the API key. Sending them is left out, so that the sample needs no account. */
final class Notifier {

    private final SecretKeySpec key;

    Notifier(String apiKey) {
        this.key = new SecretKeySpec(apiKey.getBytes(StandardCharsets.UTF_8), "HmacSHA256");
    }

    String welcome(User user) {
        String notice = "Welcome, " + user.name();
        return notice + " (signature " + sign(notice) + ")";
    }

    private String sign(String notice) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return Base64.getEncoder().encodeToString(mac.doFinal(notice.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException ex) {
            throw new IllegalStateException("Cannot sign with " + key.getAlgorithm(), ex);
        }
    }
}
