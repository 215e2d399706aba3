// Loads the bundle's source with stand-ins for VS Code and its language client.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import type { Executable } from "vscode-languageclient/node";

interface Extension {
  activate(context: { subscriptions: unknown[]; extensionPath: string }): Promise<void>;
  deactivate(): Promise<void>;
}

type Listener = (change: { affectsConfiguration(name: string): boolean }) => void;

function load(command: string[] | string, isTrusted = true) {
  const events: string[] = [];
  const folders: (string | undefined)[] = [];
  let listener: Listener | undefined;
  const modules = {
    window: { showErrorMessage: (message: string) => events.push(message) },
    workspace: {
      isTrusted,
      getConfiguration: () => ({ get: () => command }),
      onDidChangeConfiguration: (given: Listener) => (listener = given),
    },
    LanguageClient: class {
      private readonly line: string;

      constructor(_id: string, _name: string, server: Executable) {
        this.line = [server.command, ...(server.args ?? [])].join("|");
        folders.push(server.options?.cwd);
      }

      start() {
        events.push(`start ${this.line}`);
        return this.line.startsWith("absent")
          ? Promise.reject(new Error("ENOENT"))
          : Promise.resolve();
      }

      dispose() {
        events.push(`stop ${this.line}`);
        return Promise.resolve();
      }
    },
  };
  const { outputFiles } = buildSync({
    entryPoints: ["src/extension.mts"],
    format: "cjs",
    write: false,
  });
  const module = { exports: {} as Extension };
  const code = `(module, require) => {${outputFiles[0]?.text ?? ""}}`;
  (runInThisContext(code) as (module: unknown, require: unknown) => void)(module, () => modules);
  const configure = (changed: string[]) => {
    command = changed;
    listener?.({ affectsConfiguration: (name) => name === "interp.command" });
  };
  return { extension: module.exports, events, folders, configure };
}

await test("the server starts again when its command changes", async () => {
  const { extension, events, configure } = load("/my tools/interp");
  await extension.activate({ subscriptions: [], extensionPath: "/extension" });
  configure(["java", "-jar", "interp.jar"]);
  await extension.deactivate();
  assert.deepEqual(events, [
    "start /my tools/interp|lsp",
    "stop /my tools/interp|lsp",
    "start java|-jar|interp.jar|lsp",
    "stop java|-jar|interp.jar|lsp",
  ]);
});

await test("a command that cannot start names the setting, which then cures it", async () => {
  const { extension, events, configure } = load(["absent"]);
  await extension.activate({ subscriptions: [], extensionPath: "/extension" });
  configure([]);
  await extension.deactivate();
  assert.match(events[1] ?? "", /^Cannot start "absent"; set interp.command .*ENOENT/);
  assert.deepEqual(events.slice(2), ["start interp|lsp", "stop interp|lsp"]);
});

await test("the server starts in the workspace only if that is trusted", async () => {
  for (const isTrusted of [true, false]) {
    const { extension, folders } = load([], isTrusted);
    await extension.activate({ subscriptions: [], extensionPath: "/extension" });
    await extension.deactivate();
    assert.deepEqual(folders, [isTrusted ? undefined : "/extension"]);
  }
});
