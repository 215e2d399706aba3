def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run('program/target/classes') == ['103', '13']
