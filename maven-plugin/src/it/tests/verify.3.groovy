def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run('target/test-classes', 'target/classes') == ['103', '3']
