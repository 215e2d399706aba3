def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['300', '400', '600']
assert !project.has('target/classes/com/acme/Spare.class')

project.edit('src/main/resources/data.csv', '1,4', '1,5')
