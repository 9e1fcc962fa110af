import groovy.json.JsonSlurper

def runs = new File(basedir, 'build.log').text.split(/Scanning for projects/)
def findings = { run -> runs[run].findAll(/\[ERROR] \S*?(\w+)\.java:\d+.*\[GuardedStateEscape]/) { it[1] } }

assert !runs[1].contains('maven-compiler-plugin') && !runs[1].contains('compiler:')
assert findings(2) == ['Catalogue']
assert findings(5) == ['Recorder']
assert runs[6].contains('Fixed 1 finding')

def baseline = new File(basedir, 'borrowcheck-baseline.txt').getText('UTF-8')
assert baseline.contains('catalogue/src/main/java/sample/catalogue/Catalogue.java')
assert baseline.contains('loans/src/main/java/sample/loans/Ledger.java')
assert baseline.contains('pr\u00eats')
assert !baseline.contains('Recorder')
assert !new File(basedir, 'catalogue/borrowcheck-baseline.txt').exists()

def fixed = new File(basedir, 'loans/src/test/java/sample/loans/Recorder.java').getText('ISO-8859-1')
assert fixed.contains('(re\u00e7us)')

for (report in ['catalogue/target/borrowcheck.sarif', 'loans/target/borrowcheck-tests.sarif']) {
  assert new JsonSlurper().parse(new File(basedir, report)).version == '2.1.0'
}
