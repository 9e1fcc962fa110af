// A toolchain that passes each call on to the running JDK, and leaves a trace of it.
def real = System.getProperty('java.home')
def jdk = new File(basedir, 'a jdk')
new File(jdk, 'bin').mkdirs()
new File(jdk, 'release').text = new File(real, 'release').text
['java', 'javac'].each {
  def tool = new File(jdk, "bin/$it")
  tool.text = "#!/bin/sh\ntouch '$jdk/used-$it'\nexec '$real/bin/$it' \"\$@\"\n"
  tool.executable = true
}
new File(basedir, 'toolchains.xml').text = """<toolchains><toolchain>
  <type>jdk</type>
  <provides><vendor>sample</vendor></provides>
  <configuration><jdkHome>$jdk</jdkHome></configuration>
</toolchain></toolchains>"""
true
