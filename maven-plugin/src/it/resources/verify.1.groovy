def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run('program/target/classes') == ['101', '11']

project.edit('program/added/line.interp', 'mod 101', 'mod 103')
