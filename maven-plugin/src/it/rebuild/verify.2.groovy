def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.outputTimes() == context.times

project.edit('src/main/resources/resource.interp', '(1,2)', '(1,3)')
project.edit('src/main/resources/resource.interp', 'basis spare mod 7 on 0..2', '')
