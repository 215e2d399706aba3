def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['123', '103', '7']
assert !project.log().contains('HiddenClass')
