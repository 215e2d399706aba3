def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['300']
assert !project.has('target/generated-sources/interp/com/acme/spare/Spare.java')
assert !project.has('target/classes/com/acme/spare/Spare.class')

project.edit('src/main/interp/com/acme/table.csv', '1,3', '0,3')
