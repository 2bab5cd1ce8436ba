package com.example.kotlin

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@SpringBootApplication
class KotlinApplication

suspend fun main(args: Array<String>) {
    runApplication<KotlinApplication>(*args)
}
