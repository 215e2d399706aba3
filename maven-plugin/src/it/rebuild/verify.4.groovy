def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['300', '500', '600']

project.edit('src/main/java/com/acme/beside.interp', '(1,6)', '(0,6)')
