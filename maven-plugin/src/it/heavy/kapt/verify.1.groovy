def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['121', '101', '7']

project.edit('src/main/resources/line.interp', 'mod 101', 'mod 103')
