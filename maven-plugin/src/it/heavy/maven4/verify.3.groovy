def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['103', '13']
