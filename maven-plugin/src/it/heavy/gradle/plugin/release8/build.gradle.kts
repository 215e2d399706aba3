plugins {
    `java-library`
    id("dev.interp") version "0.1.0"
}

repositories {
    mavenLocal()
}

interp {
    standalone = true
    sourceDirectory = file("polynomials")
}

java.toolchain.languageVersion = JavaLanguageVersion.of(25)

tasks.compileJava {
    options.release = 8
}
