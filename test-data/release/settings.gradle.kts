pluginManagement {
    repositories { maven(providers.gradleProperty("release.url").get()) }
    plugins { id("dev.borrowcheck") version providers.gradleProperty("release.version").get() }
}
