def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.log().contains('Apache Maven 3.6.3')
assert project.run() == ['101', '11']

project.edit('src/main/resources/line.interp', 'mod 101', 'mod 103')
