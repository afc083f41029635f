import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../../src/netlist/netlist.ts";
import { buildSource, design } from "../../support/compile.ts";
import { outputsFor } from "../../support/replay.ts";

/** `box` is the identity in Haskell, so any other result comes from a template. */
function withBox(annotations: readonly string[], signature = "Unsigned 8 -> Unsigned 8", call = "box"): string {
  const parameters = "_ ".repeat(signature.split("->").length - 2);
  return design(`
import Clash.Annotations.Primitive
box :: ${signature}
box ${parameters}x = x
{-# NOINLINE box #-}
${annotations.map((annotation) => `{-# ANN box (${annotation}) #-}`).join("\n")}
topEntity :: Unsigned 8 -> Unsigned 8
topEntity x = ${call} x
`);
}

function declaration(kind: string, template: string): string {
  return JSON.stringify([{ BlackBox: { name: "Test.box", kind, template } }]);
}

function inline(languages: string, template: string, kind = "Expression"): string {
  return `InlinePrimitive [${languages}] ${JSON.stringify(declaration(kind, template))}`;
}

describe.each(LANGUAGES)("%s", (language) => {
  test("a template sees constraints, literals and sizes", async () => {
    const template = "~ARG[2] + ~IF ~CMPLE[~LIT[0]][8] ~THEN~LIT[1]~ELSE0~FI + ~SIZE[~TYPO]";
    const source = withBox(
      [inline("Verilog, SystemVerilog, VHDL", template)],
      "KnownNat n => SNat k -> Unsigned n -> Unsigned n",
      "box d3",
    );
    expect(await outputsFor(source, [[1], [250]], language)).toEqual([[12], [5]]);
  });

  test("each use of a declaration gets names of its own", async () => {
    const verilog = "wire ~TYPO ~GENSYM[x][0] = ~VAR[a][0] + 8'd1;\nassign ~RESULT = ~SYM[0];";
    const vhdl =
      "~GENSYM[x][1] : block signal ~GENSYM[x][0] : ~TYPO; begin ~SYM[0] <= ~VAR[a][0] + 1; ~RESULT <= ~SYM[0]; end block;";
    const annotations = [
      inline("Verilog", verilog, "Declaration"),
      inline("SystemVerilog", verilog, "Declaration"),
      inline("VHDL", vhdl, "Declaration"),
    ];
    expect(await outputsFor(withBox(annotations, undefined, "(box . box)"), [[1]], language)).toEqual([[3]]);
  });
});

test("a template may lie in a file", async () => {
  const sources = {
    "Test.hs": withBox(['Primitive [Verilog] "cells"']),
    "cells/box.primitives": declaration("Expression", "~~ARG[0]"),
  };
  expect(await outputsFor(sources, [[1]], "verilog")).toEqual([[254]]);
});

test("a function with a template only for another language is built from its Haskell", async () => {
  expect(await outputsFor(withBox([inline("VHDL", "not ~ARG[0]")]), [[1]], "verilog")).toEqual([[1]]);
});

test.each([
  ["one language of two", inline("VHDL", "~ARG[0]"), "missing-primitive", /no template for Verilog/],
  ["no template", "hasBlackBox", "missing-primitive", /must be `Test.box`/],
  ["an unknown tag", inline("Verilog", "~WHAT[0]"), "bad-primitive", /`~WHAT` is not supported/],
  ["an open condition", inline("Verilog", "~IF ~ISLIT[0] ~THEN 1"), "bad-primitive", /lacks a `~ELSE`/],
  ["a missing argument", inline("Verilog", "~ARG[1]"), "bad-primitive", /asks for argument 1/],
  ["a signal as a literal", inline("Verilog", "~LIT[0]"), "bad-primitive", /not known at compile time/],
  ["broken JSON", 'InlinePrimitive [Verilog] "[{"', "bad-primitive", /not valid JSON/],
  ["broken YAML", 'InlineYamlPrimitive [Verilog] "a: ["', "bad-primitive", /not valid YAML/],
  ["dontTranslate", "dontTranslate", "not-synthesizable", /must not be turned into hardware/],
])("%s is a located error", async (_, annotation, code, message) => {
  const { codes, messages, files } = await buildSource(withBox([annotation]), { languages: ["verilog", "vhdl"] });
  expect(codes).toEqual([code]);
  expect(messages).toMatch(message);
  expect(messages).toMatch(/Test\.hs:\d+:\d+/);
  expect(files).toEqual([]);
});

test("an attribute appears once, on its port or register", async () => {
  const source = design(`
import Clash.Annotations.SynthesisAttributes
topEntity
  :: SystemClockResetEnable => Signal System (Bit, Bit \`Annotate\` 'StringAttr "pin" "A1") -> Signal System Bit
topEntity pair = register 0 synced
  where
    synced :: Signal System Bit \`Annotate\` 'BoolAttr "keep" 'True
    synced = register 0 (snd <$> pair)
`);
  const { files, messages } = await buildSource(source, { languages: ["verilog"] });
  expect(messages).toBe("");
  expect(files[0].text.match(/\(\* .*? \*\)[\w ]*\w/g)).toEqual([
    '(* pin = "A1" *) input  wire pair_1',
    '(* keep = "true" *) reg synced',
  ]);
});
