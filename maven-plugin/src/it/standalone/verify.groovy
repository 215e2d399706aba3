def project = new dev.interp.maven.ConsumerProject(basedir, 'no-runtime')

assert project.run() == ['[0, 0, 1]', '[0, 1]', '4', '1']
