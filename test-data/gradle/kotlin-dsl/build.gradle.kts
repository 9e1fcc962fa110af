plugins {
    java
    id("dev.borrowcheck")
}

java.toolchain.languageVersion = JavaLanguageVersion.of(25)

tasks.compileJava {
    options.compilerArgs.add("--enable-preview")
}

borrowcheck {
    severity.put("GuardedStateEscape", "warning")
    strict = false
    hints = true
    includes.add("src/**")
    excludes.add("**/legacy/**")
    generated = false
    models.empty()
    baseline = "none"
    failOnCrash = true
    skip = false
    tests = true
    extraSourceSets.empty()
    root = layout.projectDirectory
    jvmArgs.add("-Xmx512m")
    failOn = "warning"
    dryRun = true
    prune = false
}
