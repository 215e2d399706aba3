def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['338350', '25502500']
