def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.runModule() == ['338350', '338350', '10', '15/2', '2x + 1', 'module com.acme']
assert project.has('target/classes/com/acme/shadow/String.class')
