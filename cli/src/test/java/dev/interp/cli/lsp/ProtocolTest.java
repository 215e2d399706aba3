package dev.interp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The server on the wire, with a client that offers no capabilities and breaks the rules. */
@Timeout(Editor.PATIENCE_SECONDS)
class ProtocolTest {
  private static final String INITIALIZE = "'method':'initialize','params':{'capabilities':{}}";
  private static final String DOCUMENT = "'textDocument':{'uri':'untitled:a'}";
  private static final String OUTLINE =
      "'method':'textDocument/documentSymbol','params':{" + DOCUMENT + "}";
  private static final String OPEN =
      "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a',"
          + "'languageId':'interp','version':1,'text':'poly f mod 7 = 1; poly g mod Goldilocks = 1'}}}";

  private final Pipe requests = Pipe.open();
  private final Pipe responses = Pipe.open();
  private final BufferedReader answers =
      new BufferedReader(new InputStreamReader(Channels.newInputStream(responses.source()), UTF_8));

  ProtocolTest() throws IOException {}

  @AfterEach
  void hangUp() throws IOException {
    requests.sink().close();
  }

  @Test
  void onlyInitializeIsHeardBeforeItAndOnlyExitAfterShutdown() throws Exception {
    FutureTask<Integer> status = serve(Optional.empty());
    send(OPEN);
    assertThat(ask(OUTLINE)).contains("'code':-32002");
    assertThat(ask(INITIALIZE)).contains("'capabilities'");
    assertThat(ask(OUTLINE)).contains("'result':null");
    assertThat(ask(INITIALIZE)).contains("'code':-32600");
    assertThat(ask("'method':'shutdown'")).contains("'result':null");
    assertThat(ask(OUTLINE)).contains("'code':-32600");
    send("{'jsonrpc':'2.0','method':'exit'}");
    assertThat(status.get()).isZero();
  }

  @Test
  void aPlainEditorGetsThePlainForms() throws Exception {
    var unused = serve(Optional.empty());
    assertThat(ask(INITIALIZE)).doesNotContain("codeAction");
    send(OPEN);
    assertThat(receive()).contains("UnknownName");
    String place = "{'line':0,'character':5}";

    assertThat(ask(OUTLINE))
        .contains("'location':{'uri':'untitled:a'")
        .doesNotContain("selectionRange");
    assertThat(
            ask(
                "'method':'textDocument/hover','params':{"
                    + DOCUMENT
                    + ",'position':"
                    + place
                    + "}"))
        .contains("'plaintext'", "Degree 0 modulo 7.", "Class F.")
        .doesNotContain("`");
    assertThat(
            ask(
                "'method':'textDocument/codeAction','params':{%s,'range':{'start':%s,'end':%s},'context':{'diagnostics':[]}}"
                    .formatted(DOCUMENT, place, place)))
        .contains("'result':[]");
  }

  @Test
  void aMessageThatCannotBeParsedIsAnsweredAndSoIsTheNext() throws Exception {
    var unused = serve(Optional.empty());
    ask(INITIALIZE);
    String deep = "{'a':".repeat(100_000) + "1" + "}".repeat(100_000);

    for (String text :
        List.of(
            "{'jsonrpc':'2.0','id':7,'method':'textDocument/hover','params':" + deep + "}",
            "{'jsonrpc':'2.0','params':" + deep + ",'method':'other','id':7}")) {
      send(text);
      assertThat(receive()).contains("'id':7", "'code':-32700");
    }
    for (String text : List.of("[".repeat(100_000), "{oops" + " ".repeat(100_000), "")) {
      send(text);
      assertThat(receive()).contains("'id':null", "'code':-32700");
    }
    assertThat(ask(OUTLINE)).contains("'result':null");
  }

  @Test
  void theServerEndsWithTheEditorsProcess() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process editor = new ProcessBuilder(java, "-version").start();

    assertThat(serve(Optional.of(editor.toHandle())).get()).isOne();
  }

  private FutureTask<Integer> serve(Optional<ProcessHandle> editor) {
    FutureTask<Integer> status =
        new FutureTask<>(
            () ->
                Server.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(responses.sink()),
                    editor));
    new Thread(status).start();
    return status;
  }

  private String ask(String members) throws IOException {
    send("{'jsonrpc':'2.0','id':1," + members + "}");
    return receive();
  }

  /** The messages are ASCII, and are written here with single quotes. */
  private void send(String text) throws IOException {
    String frame = "Content-Length: " + text.length() + "\r\n\r\n" + text.replace('\'', '"');
    requests.sink().write(ByteBuffer.wrap(frame.getBytes(UTF_8)));
  }

  private String receive() throws IOException {
    int length = Integer.parseInt(answers.readLine().replace("Content-Length: ", ""));
    assertThat(answers.readLine()).isEmpty();
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append((char) answers.read());
    }
    return text.toString().replace('"', '\'');
  }
}
