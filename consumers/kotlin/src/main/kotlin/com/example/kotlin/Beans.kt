package com.example.kotlin

import dev.conditions.bean.ConditionalOnEventualBean
import dev.conditions.database.DatabaseType
import dev.conditions.property.ConditionalOnPropertyExist
import dev.conditions.property.ConditionalOnPropertyExpression
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Configuration

@Configuration
class Beans {

    @Bean
    @ConditionalOnEventualBean(exist = false)
    fun softwareRenderer(): Renderer = object : Renderer {}

    @Bean
    @DatabaseType(DatabaseType.POSTGRESQL)
    fun postgresDialect() = "postgres"

    @Bean
    @ConditionalOnPropertyExist("mail.host")
    @ConditionalOnPropertyExist("mail.sender")
    fun mailer() = "mailer"

    @Bean
    @ConditionalOnPropertyExpression("\${node.role} == 'edge' or \${gate.http}")
    fun gateway() = "gateway"
}
