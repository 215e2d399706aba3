import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.util.concurrent.CompletableFuture
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.TimeUnit

def project = new dev.interp.maven.ConsumerProject(basedir, runtimeJar)
assert new File(basedir, 'target').deleteDir()

// The server looks nothing up. It would fetch Gradle's versions unless its cache has a fresh list.
def home = new File(basedir.parentFile, 'jdtls-home')
home.deleteDir()
project.write("$home/tooling/gradle/versions.json", '[]')
project.write("$home/settings.xml", "<settings><localRepository>$localRepositoryPath</localRepository></settings>")
def settings = [java: [
  import: [gradle: [enabled: false], maven: [offline: [enabled: true]]],
  configuration: [maven: [userSettings: "$home/settings.xml"]],
  maven: [downloadSources: false, updateSnapshots: false],
  eclipse: [downloadSources: false],
  telemetry: [enabled: false],
]]
def flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', "-Duser.home=$home",
    // What Maven has fetched serves, whichever repository it came from.
    '-Daether.enhancedLocalRepository.trackingFilename=untracked']
def command = [jdtls, '--java-executable', jdtlsJava, *flags.collect { "--jvm-arg=$it" },
    '-configuration', "$home/configuration", '-data', "$home/workspace"]
def builder = new ProcessBuilder(command*.toString()).redirectError(new File(home, 'errors.log'))
builder.environment().XDG_CACHE_HOME = home.path
def server = builder.start()

def send = { Map message ->
  def body = JsonOutput.toJson([jsonrpc: '2.0'] + message).getBytes('UTF-8')
  synchronized (server) {
    server.outputStream << "Content-Length: $body.length\r\n\r\n".bytes << body
    server.outputStream.flush()
  }
}
def answers = new ConcurrentHashMap()
def errors = new ConcurrentHashMap()
def ready = new CompletableFuture()
Thread.startDaemon {
  def input = new DataInputStream(server.inputStream)
  for (String line; (line = input.readLine()) != null;) {
    if (line.startsWith('Content-Length:')) {
      while (input.readLine()) {}
      def text = new String(input.readNBytes(line.split(':')[1].trim() as int), 'UTF-8')
      new File(home, 'messages.log') << text + '\n'
      def message = new JsonSlurper().parseText(text)
      if (!message.method) {
        answers[message.id].complete(message)
      } else if (message.id != null) {
        send(id: message.id, result: null)
      } else if (message.method == 'textDocument/publishDiagnostics') {
        errors[message.params.uri] = message.params.diagnostics.findAll { it.severity == 1 }*.message
      } else if (message.method == 'language/status' && message.params.type == 'ServiceReady') {
        ready.complete(true)
      }
    }
  }
}
def ask = { String method, params ->
  def id = "${answers.size()}".toString()
  answers[id] = new CompletableFuture()
  send(id: id, method: method, params: params)
  answers[id].get(3, TimeUnit.MINUTES).result
}

// Eclipse builds in the background, in several rounds.
def eventually = { Closure check ->
  def deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60)
  while (true) {
    try {
      return check()
    } catch (AssertionError failure) {
      if (System.nanoTime() > deadline) {
        throw failure
      }
      sleep(1000)
    }
  }
}
def expect = { List results ->
  eventually {
    assert errors.values().flatten() == []
    assert project.run() == results
    assert project.has('target/classes/com/acme/Unrelated.class')
    assert project.has('target/test-classes/com/acme/Fixture.class')
  }
}
def edit = { String name, String before, String after ->
  // Eclipse starts no build for an edit during one, or in the second after one that was asked for.
  ask('java/buildWorkspace', false)
  sleep(2500)
  def file = new File(basedir, name)
  project.edit(name, before, after)
  assert file.setLastModified(System.currentTimeMillis())
  send(method: 'workspace/didChangeWatchedFiles', params: [changes: [[uri: file.toURI().toString(), type: 2]]])
}

try {
  ask('initialize', [processId: ProcessHandle.current().pid(), rootUri: basedir.toURI().toString(),
      capabilities: [:], initializationOptions: [settings: settings]])
  send(method: 'initialized', params: [:])
  ready.get(3, TimeUnit.MINUTES)
  expect(['101', '13', '11', '2'])

  edit('src/main/resources/line.interp', 'mod 101', 'mod 103')
  expect(['103', '13', '11', '2'])
  edit('src/main/java/com/acme/beside.interp', 'mod 13', 'mod 17')
  expect(['103', '17', '11', '2'])
  edit('src/main/interp/com/acme/table.interp', 'mod 11', 'mod 19')
  expect(['103', '17', '19', '2'])
  edit('table.csv', '1,2', '1,3')
  expect(['103', '17', '19', '3'])

  edit('src/main/resources/line.interp', 'mod 7', 'mod 8')
  eventually { assert errors.values().flatten().any { it.contains('[CompositeModulus]') } }
  edit('src/main/resources/line.interp', 'basis spare mod 8 on 0..2', '')
  expect(['103', '17', '19', '3'])
  eventually { assert !project.has('target/classes/com/acme/Spare.class') }

  // Full builds, the second after edits of which the server has not been told.
  def succeeded = 1
  assert ask('java/buildWorkspace', true) == succeeded
  expect(['103', '17', '19', '3'])
  project.edit('src/main/interp/com/acme/table.interp', 'mod 19', 'mod 23')
  project.edit('src/main/resources/line.interp', 'mod 103', 'mod 107')
  assert ask('java/buildWorkspace', true) == succeeded
  assert project.has('target/classes/com/acme/Unrelated.class')
  expect(['107', '17', '23', '3'])
} finally {
  server.descendants().forEach { it.destroyForcibly() }
  server.destroyForcibly().waitFor()
}
return true
