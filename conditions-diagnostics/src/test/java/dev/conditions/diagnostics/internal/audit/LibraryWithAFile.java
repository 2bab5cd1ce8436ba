package dev.conditions.diagnostics.internal.audit;

import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.PropertySource;

/** It lies outside a test's project, as a library's class does. Spring skips it after it has loaded the file. */
@ConditionalOnBean(name = "absent")
@PropertySource("classpath:library-defaults.properties")
public class LibraryWithAFile {}
