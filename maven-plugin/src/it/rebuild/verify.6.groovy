def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['300', '500', '700']
