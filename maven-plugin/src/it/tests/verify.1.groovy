def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run('target/test-classes', 'target/classes') == ['101', '3']
assert !project.has('target/classes/com/acme/Fixture.class')
assert project.log().contains("test.interp:2:7: warning: [HiddenClass] 'twice'")

project.edit('src/main/interp/com/acme/main.interp', 'mod 101', 'mod 103')
