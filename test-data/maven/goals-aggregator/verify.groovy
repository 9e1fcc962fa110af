def runs = new File(basedir, 'build.log').text.split(/Scanning for projects/)

assert runs[1].contains('would check no source') && runs[1].contains('do not inherit it: door.')
assert runs[2].contains('No findings in 1 file.')
assert runs[2].contains('2 files passed over (1 excluded, 1 test)')
assert runs[2] =~ /\[WARNING] Not checked, .*Lock.java/
assert new File(basedir, 'door/target/borrowcheck.args').text.contains('--hints=true')
true
