import { window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** Starts and stops run one after the other, however fast the setting changes. */
let turn = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const start = () => startFrom(context.extensionPath);
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("interp.command")) {
        turn = turn.then(stop).then(start);
      }
    }),
  );
  return (turn = turn.then(start));
}

export function deactivate(): Promise<void> {
  return (turn = turn.then(stop));
}

async function startFrom(ownFolder: string): Promise<void> {
  const setting = workspace.getConfiguration("interp").get<string[] | string>("command") ?? [];
  const [command = "interp", ...args] = [setting].flat();
  // The client would start the server in the workspace, and Windows looks there before the PATH.
  const options = workspace.isTrusted ? {} : { cwd: ownFolder };
  const starting = new LanguageClient(
    "interp",
    "Interp",
    { command, args: [...args, "lsp"], options },
    {
      documentSelector: [
        { language: "interp", scheme: "file" },
        { language: "interp", scheme: "untitled" },
      ],
    },
  );
  try {
    await starting.start();
    client = starting;
  } catch (cause) {
    void window.showErrorMessage(
      `Cannot start "${command}"; set interp.command to the command that runs Interp. ${String(cause)}`,
    );
  }
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  // A server that does not answer is killed, and the next one must start all the same.
  await running?.dispose().catch(() => undefined);
}
