rootProject.name = "kotlin-dsl"
