import groovy.json.JsonSlurper

def runs = new File(basedir, 'build.log').text.split(/Scanning for projects/)

assert runs[1].findAll(/\[WARNING] \S*?(\w+)\.java:\d+.*\[GuardedStateEscape]/) { it[1] } == ['Guests']
assert runs[1].count('(default-compile)') == 1
assert new File(basedir, 'a jdk/used-java').exists()

assert runs[2].contains("did you mean 'excludes'?")
assert runs[3].contains("did you mean 'ShallowCopy'?")
assert runs[5].contains("did you mean 'tests'?")

def results = new JsonSlurper().parse(new File(basedir, 'target/borrowcheck.sarif')).runs[0].results
assert results*.level == ['error', 'error']
assert results.collect { it.locations[0].physicalLocation.artifactLocation.uri }.sort() ==
    ['src/main/java/sample/Guests.java', 'target/generated-sources/stubs/sample/Stubs.java']
assert new File(basedir, 'target/borrowcheck.html').text.contains('src/main/java/sample/Guests.java')
assert new File(basedir, 'target/borrowcheck-cache').list().any { it.endsWith('.findings') }
