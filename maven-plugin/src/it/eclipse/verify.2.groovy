def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['338350', '300', '10000']
