def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run('program/target/classes') == ['103', '11']
assert !project.log().contains('mvn clean')

project.edit('library/src/main/resources/shared.interp', 'mod 11', 'mod 13')
