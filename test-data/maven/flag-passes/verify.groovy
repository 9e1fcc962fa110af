assert !new File(basedir, 'build.log').text.contains('Waitlist.java')
assert new File(basedir, 'target/classes/shop/Waitlist.class').exists()
