import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const GRAMMAR = "syntaxes/interp.tmLanguage.json";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: () =>
    Promise.resolve(textmate.parseRawGrammar(readFileSync(GRAMMAR, "utf8"), GRAMMAR)),
}).loadGrammar("source.interp");

/** Returns the pieces of the text that have this scope, or one below it. */
function pieces(text: string, scope: string): string[] {
  assert.ok(grammar);
  const found: string[] = [];
  let state = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const { scopes, startIndex, endIndex } of tokens) {
      if (scopes.some((name) => name.startsWith(`${scope}.`))) {
        found.push(line.slice(startIndex, endIndex));
      }
    }
  }
  return found;
}

function matches(text: string, pattern: RegExp): string[] {
  const found = [...text.matchAll(pattern)].map((match) => match[1] ?? "");
  assert.ok(found.length > 0, `nothing matches ${String(pattern)}`);
  return found;
}

const CASES: [text: string, scope: string, pieces: string[]][] = [
  ["package com.acme", "entity.name.namespace", ["com.acme"]],
  ["private poly größe(n) mod 7 = n", "entity.name.function", ["größe"]],
  ["PRIVATE Basis b over Q on 1..3", "storage", ["PRIVATE", "Basis"]],
  ["basis b over Q on 1..3", "entity.name.type", ["b"]],
  ["private field any(p) mod p; FIELD zp mod 7", "storage", ["private", "field", "FIELD"]],
  ["field any(p) mod p", "entity.name.type", ["any"]],
  ["poly f mod field from 1 values <2field>", "variable", ["field", "field"]],
  ["const degree = 3", "variable.other.constant", ["degree"]],
  ['poly f mod 7 from 1 values "a#b//c.txt"', "keyword.other", ["mod", "from", "values"]],
  ['through "a#b//c.txt" degree 2', "string", ['"a#b//c.txt"']],
  ['through "open\nassert 1 == 1', "keyword.other", ["through", "assert"]],
  ["modulus + atom + x_in + éon + polygon", "keyword.other", []],
  ["over GF(17) + q over q", "support.type", ["GF", "q"]],
  ["sum(i in 1..n, binomial(i, 2)) + roots", "support.function", ["sum", "binomial"]],
  ["Goldilocks + goldilocks2", "support.constant", []],
  [
    "[0xFF, 0b101, 1_000, 1900., .5, 2.5e-3]",
    "constant.numeric",
    ["0xFF", "0b101", "1_000", "1900.", ".5", "2.5e-3"],
  ],
  ["0..9 + x1..2", "constant.numeric", ["0", "9", "2"]],
  ["-5x^3/12 + 2e", "variable.other", ["x", "e"]],
  ["x**2 == 1..2", "keyword.operator", ["**", "==", ".."]],
  ["1 // poly f\n2 # mod", "comment.line", ["// poly f", "# mod"]],
  ["1 /* 2\n3 */ 4", "constant.numeric", ["1", "4"]],
];

for (const [text, scope, expected] of CASES) {
  await test(`${scope} in ${JSON.stringify(text)}`, () => {
    assert.deepEqual(pieces(text, scope), expected);
  });
}

await test("no keyword of the compiler's grammar is taken for a name", () => {
  const antlr = "../../dsl-grammar/src/main/antlr4/dev/interp/grammar/parse/Interp.g4";
  for (const keyword of matches(readFileSync(antlr, "utf8"), /^[A-Z]+ *: '([a-zA-Z]+)';/gm)) {
    const text = keyword === "field" ? "field f mod 7" : `over ${keyword}`;
    assert.deepEqual(pieces(text, "variable"), []);
  }
});

await test("every predefined prime of the manual is known", () => {
  const manual = readFileSync("../../docs/language.md", "utf8");
  const [table = ""] = matches(manual, /^\| Constant \| Value \|\n((?:\|.*\n)+)/gm);
  const primes = matches(table, /`(\w+)`/g);
  assert.deepEqual(pieces(primes.join(" "), "support.constant"), primes);
});
