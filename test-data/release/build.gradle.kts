plugins {
    java
    id("dev.borrowcheck")
}
