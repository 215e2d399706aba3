def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.log().contains('compiler:4.0.0')
assert project.run() == ['101', '11']

project.edit('polynomials/line.interp', 'mod 101', 'mod 103')
project.edit('polynomials/line.interp', 'basis spare mod 7 on 0..2', '')
