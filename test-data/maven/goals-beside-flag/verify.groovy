def runs = new File(basedir, 'build.log').text.split(/Scanning for projects/)

assert runs[1].contains('-    return names;')
assert new File(basedir, 'src/main/java/sample/Guests.java').text.contains('return names;')
assert runs[2].contains('[GuardedStateEscape]')
assert new File(basedir, 'borrowcheck-baseline.txt').text.contains('Guests.java')
