def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['103', '11']
assert !project.has('target/classes/com/acme/Spare.class')
assert !project.log().contains('mvn clean')

project.edit('src/main/interp/com/acme/table.interp', 'mod 11', 'mod 13')
