def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['200']
assert project.has('target/classes/com/acme/spare/Spare.class')

project.edit('src/main/interp/com/acme/table.csv', '1,2', '1,3')
assert new File(basedir, 'src/main/interp/spare.interp').delete()
