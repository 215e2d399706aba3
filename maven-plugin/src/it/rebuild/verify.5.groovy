def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.log().contains('beside.interp:1:44: error: [DuplicateNode]')

project.edit('src/main/java/com/acme/beside.interp', '(0,6)', '(1,7)')
