plugins {
    kotlin("jvm") version "2.4.21"
    kotlin("plugin.spring") version "2.4.21"
    id("org.springframework.boot") version "4.2.0"
}

repositories {
    exclusiveContent {
        forRepository { mavenLocal() }
        filter { includeGroup("dev.conditions") }
    }
    mavenCentral()
}

dependencies {
    implementation("dev.conditions:conditions-starter:0.1.0-SNAPSHOT")
    implementation(platform("org.springframework.boot:spring-boot-dependencies:4.2.0"))
    implementation(kotlin("reflect"))

    testImplementation("org.junit.jupiter:junit-jupiter")
    testImplementation("org.assertj:assertj-core")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

kotlin {
    compilerOptions {
        allWarningsAsErrors = true
    }
}

tasks.test {
    useJUnitPlatform()
    testLogging {
        events("passed", "failed")
        exceptionFormat = org.gradle.api.tasks.testing.logging.TestExceptionFormat.FULL
    }
}

val conditions = configurations.create("conditions")

dependencies {
    conditions("dev.conditions:conditions-cli:0.1.0-SNAPSHOT")
}

tasks.register<JavaExec>("checkDeployment") {
    dependsOn(tasks.bootJar)
    classpath = conditions
    args("check", tasks.bootJar.get().archiveFile.get().asFile, "--from", "compose.yaml")
}
