package dev.conditions.internal.condition;

import org.springframework.context.annotation.ConfigurationCondition;

/** A condition that only prepares or postpones a verdict, and so is never the reason for one. */
public interface AuxiliaryCondition extends ConfigurationCondition {}
