def runs = new File(basedir, 'build.log').text.split(/Scanning for projects/)
for (run in [1, 2]) {
  def found = runs[run].findAll(/(\w+\.java:\d+): (\w+): \[(\w+)]/) { it.drop(1).join(' ') }
  assert found.sort() == new File(basedir, 'findings.txt').readLines()
}
