package dev.interp.cli.lsp;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Builds a connection that outlives a message which cannot be parsed, and answers it.
 *
 * <p>LSP4J parses straight from the stream. Where it gives up, as at 255 levels of nesting, it
 * would take the rest of that message for the next one's header, and so lose the next one too.
 */
final class Connection extends Launcher.Builder<LanguageClient> {
  @Override
  protected MessageJsonHandler createJsonHandler() {
    return new MessageJsonHandler(getSupportedMethods()) {
      @Override
      public Message parseMessage(Reader content) {
        String text = whole(content);
        Message message;
        try {
          message = super.parseMessage(new StringReader(text));
        } catch (JsonParseException e) {
          message = null;
        }
        // An empty text, too, gives no message.
        if (message == null) {
          throw refusal(withIdOf(text), ResponseErrorCode.ParseError, "cannot parse the message");
        }
        return message;
      }
    };
  }

  /** Returns what makes LSP4J answer a request with an error, when thrown while it is read. */
  static MessageIssueException refusal(Message request, ResponseErrorCode code, String cause) {
    return new MessageIssueException(request, new MessageIssue(cause, code.getValue()));
  }

  private static String whole(Reader content) {
    StringWriter text = new StringWriter();
    try {
      content.transferTo(text);
    } catch (IOException e) {
      throw new JsonIOException(e);
    }
    return text.toString();
  }

  /** Skipping a value takes no recursion, so the id can be found at any depth of the rest. */
  private static RequestMessage withIdOf(String text) {
    RequestMessage request = new RequestMessage();
    try (JsonReader json = new JsonReader(new StringReader(text))) {
      json.setNestingLimit(Integer.MAX_VALUE);
      json.beginObject();
      while (!json.nextName().equals("id")) {
        json.skipValue();
      }
      if (json.peek() == JsonToken.NUMBER) {
        request.setId(json.nextInt());
      } else {
        request.setId(json.nextString());
      }
    } catch (IOException | IllegalStateException | NumberFormatException noId) {
      // JSON-RPC then asks for an answer whose id is null.
    }
    return request;
  }
}
