def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

// The manual warns of this: only the plugin makes Maven follow the file.
assert project.run() == ['338350', '200', '10000']
