def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)

assert project.run() == ['338350', '200', '10000']

def path = (project.log() =~ /-processorpath (.*?) --release /)[0][1].findAll(/[\w.-]+\.jar/)
assert path*.replaceAll(/-[\d.]+jar$/, '') == ['antlr4-runtime', 'interp-processor', 'interp-runtime']

project.edit('src/main/resources/line.interp', '(1,2)', '(1,3)')
