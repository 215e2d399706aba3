def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.runModule() == ['module com.acme', '2x + 1', '15/2']
