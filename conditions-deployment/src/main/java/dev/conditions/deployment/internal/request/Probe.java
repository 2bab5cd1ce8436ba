package dev.conditions.deployment.internal.request;

import java.io.Serializable;

/** An HTTP probe of the container. Its port is negative if it names one that the container lacks. */
public record Probe(String kind, int port, String path, Place place) implements Serializable {}
