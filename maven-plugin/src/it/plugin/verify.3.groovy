def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.log().contains('table.csv:3:1: error: [DuplicateNode]')
assert project.has('target/generated-sources/interp/com/acme/Table.java')
