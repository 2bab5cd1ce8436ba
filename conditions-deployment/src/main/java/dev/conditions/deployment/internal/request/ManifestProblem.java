package dev.conditions.deployment.internal.request;

import java.io.Serializable;

/** Something for which the platform would refuse the deployment, or not start its container. */
public record ManifestProblem(Place place, String words, String fix, boolean refused) implements Serializable {}
