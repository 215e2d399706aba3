def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['200', '400', '600']

context.times = project.outputTimes()
assert context.times
