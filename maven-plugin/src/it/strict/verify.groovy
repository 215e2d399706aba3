def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['338350', '338350', '10']
assert project.has('target/classes/com/acme/shadow/String.class')
