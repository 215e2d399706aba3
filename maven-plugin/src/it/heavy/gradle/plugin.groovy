def copy = { String folder ->
  def from = new File(basedir, 'plugin').toPath()
  def project = new dev.interp.maven.ConsumerProject(new File(basedir, folder), runtimeJar)
  from.toFile().eachFileRecurse(groovy.io.FileType.FILES) {
    project.write(from.relativize(it.toPath()).toString(), it.text)
  }
  project
}
def project = copy("$name/plugin")
def build = { String folder, String... tasks ->
  gradleIn("$name/$folder", '--build-cache', '--configuration-cache', '--warning-mode=fail', *tasks)
}
def all = ['classes', ':program:testClasses', ':program:extraClasses'] as String[]
def run = { String set -> project.run("program/build/classes/java/$set", 'program/build/classes/java/main') }

assert build('plugin', *all).contains('BUILD SUCCESSFUL')
assert run('main') == ['2', '3', '4', '13', '17']
assert run('test') == ['19', '3']
assert run('extra') == ['23']
def alone = new dev.interp.maven.ConsumerProject(new File(basedir, "$name/plugin"), 'no-runtime')
assert alone.run('release8/build/classes/java/main') == ['1', '4']
assert alone.run('toolchain8/build/classes/java/main') == ['1']

def log = build('plugin', *all)
assert log.contains('Reusing configuration cache')
assert log =~ /(\d+) actionable tasks: \1 up-to-date/

// Each file alone, so that no change hides behind another. The build cache has the old classes.
[
  ['data/table.csv', '1,2', '1,5', ['5', '3', '4', '13', '17']],
  ['data/line.csv', '1,3', '1,6', ['5', '6', '4', '13', '17']],
  ['data/text.csv', '1,4', '1,7', ['5', '6', '7', '13', '17']],
  ['program/src/main/java/com/acme/beside.interp', '13', '29', ['5', '6', '7', '29', '17']],
  ['library/src/main/resources/shared.csv', '17', '31', ['5', '6', '7', '29', '31']],
].each { file, before, after, results ->
  project.edit(file, before, after)
  // Gradle takes a file of the same length and time to be unchanged.
  assert new File(basedir, "$name/plugin/$file").setLastModified(System.currentTimeMillis())
  if (file in ['data/table.csv', 'data/line.csv']) {
    assert new File(basedir, "$name/plugin/program/build").deleteDir()
  }
  log = build('plugin', *all)
  assert log.contains('Reusing configuration cache') && log.contains('BUILD SUCCESSFUL')
  assert run('main') == results
}
assert run('test') == ['19', '6']

copy("$name/moved")
log = build('moved', ':program:testClasses', ':program:sourcesJar', ':program:generatePomFileForMainPublication')
assert log.contains('BUILD SUCCESSFUL')
assert new File(basedir, "$name/moved/program/build/publications/main/pom-default.xml").text.contains('interp-runtime')
['generateInterp', 'compileJava', 'compileTestJava'].each { assert log.contains(":program:$it FROM-CACHE") }

def table = 'program/src/main/interp/com/acme/table.interp'
project.edit(table, 'mod 7 ', 'mod 49 ')
assert build('plugin', *all).contains('table.interp:2:17: error: [CompositeModulus]')
project.edit(table, 'basis spare mod 49 on 0..2', '')
assert build('plugin', *all).contains('BUILD SUCCESSFUL')
assert !project.has('program/build/classes/java/main/com/acme/Spare.class')

// A name that only the compiler can work out.
project.edit('program/src/main/java/com/acme/Declared.java', 'text.csv', 'text" + ".csv')
assert build('plugin', *all).contains('text.csv, and Gradle would miss a change to it')
project.edit('program/build.gradle', 'sourceSets {', "compileJava.inputs.files('../data/text.csv')\nsourceSets {")
assert build('plugin', ':program:classes').contains('BUILD SUCCESSFUL')
