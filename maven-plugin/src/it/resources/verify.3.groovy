def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.log().contains('shared.interp, which has changed, but Maven did not copy it')
