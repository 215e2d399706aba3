def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['338350', '200', '10000']

project.edit('src/main/resources/line.interp', '(1,2)', '(1,3)')
