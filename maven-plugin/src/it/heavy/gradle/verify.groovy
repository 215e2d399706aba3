def programs = gradle.split(',')
programs.eachWithIndex { program, index ->
  def name = "gradle-$index"
  // The builds share a daemon, which may fetch nothing.
  new dev.interp.maven.ConsumerProject(basedir, runtimeJar).write("$name/gradle.properties", """\
org.gradle.daemon.idletimeout=60000
org.gradle.vfs.watch=false
org.gradle.java.installations.auto-download=false
org.gradle.java.installations.paths=${jdks ?: ''}
""")
  def start = { String folder, String... arguments ->
    def command = [program, '--offline', '--console=plain', '--gradle-user-home', "$basedir/$name", *arguments]
    def process = new ProcessBuilder(command*.toString()).directory(new File(basedir, folder))
    process.environment().JAVA_TOOL_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
    def printed = process.redirectErrorStream(true).start().inputStream.text
    new File(basedir, 'gradle.log') << printed
    printed
  }
  def gradleIn = { String folder, String... arguments ->
    start(folder, '--continue', "-Dmaven.repo.local=$localRepositoryPath", *arguments)
  }
  def shell = new GroovyShell(getClass().classLoader,
      new Binding(basedir: basedir, runtimeJar: runtimeJar, name: name, gradleIn: gradleIn))
  try {
    shell.evaluate(new File(basedir, 'plugin.groovy'))
    if (index == programs.length - 1) {
      shell.evaluate(new File(basedir, 'recipes.groovy'))
    }
  } finally {
    start('.', '--stop')
  }
}
return true
