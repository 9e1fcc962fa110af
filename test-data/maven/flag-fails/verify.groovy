def log = new File(basedir, 'build.log').text

assert log =~ /\[ERROR] .*Waitlist\.java:\[14,\d+] \[GuardedStateEscape]/
assert !new File(basedir, 'target/classes/shop/Waitlist.class').exists()
