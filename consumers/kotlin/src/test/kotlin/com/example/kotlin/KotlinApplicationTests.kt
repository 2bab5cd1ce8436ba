package com.example.kotlin

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.springframework.boot.runApplication

class KotlinApplicationTests {

    private fun beans(os: String, vararg args: String): List<String> =
        runApplication<KotlinApplication>("--os.name=$os", *args).use { it.beanDefinitionNames.toList() }

    @Test
    fun `the system selects a component`() {
        assertThat(beans("Mac OS X")).contains("launchd")
        assertThat(beans("Linux")).doesNotContain("launchd")
    }

    @Test
    fun `either member is enough, and the fallback yields`() {
        assertThat(beans("Mac OS X")).contains("gpuRenderer").doesNotContain("softwareRenderer")
        assertThat(beans("Linux", "--app.gpu=on")).contains("gpuRenderer").doesNotContain("softwareRenderer")
        assertThat(beans("Linux")).contains("softwareRenderer").doesNotContain("gpuRenderer")
    }

    @Test
    fun `a constant names the database`() {
        assertThat(beans("Linux", "--app.dbType=postgres")).contains("postgresDialect")
        assertThat(beans("Linux", "--app.dbType=h2")).doesNotContain("postgresDialect")
    }

    @Test
    fun `repeated annotations must all match`() {
        assertThat(beans("Linux", "--mail.host=smtp", "--mail.sender=ann")).contains("mailer")
        assertThat(beans("Linux", "--mail.host=smtp")).doesNotContain("mailer")
        assertThat(beans("Linux", "--mail.sender=ann")).doesNotContain("mailer")
    }

    @Test
    fun `an escaped dollar sign makes a placeholder`() {
        assertThat(beans("Linux", "--node.role=edge")).contains("gateway")
        assertThat(beans("Linux", "--gate.http=on")).contains("gateway")
        assertThat(beans("Linux", "--node.role=core")).doesNotContain("gateway")
    }

    @Test
    fun `a mistyped flag stops the start`() {
        assertThatThrownBy { beans("Linux", "--app.gpu=ture") }.rootCause().hasMessageContainingAll("app.gpu", "ture")
    }
}
