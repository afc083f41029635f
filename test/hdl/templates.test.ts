// Templates as they are written for Clash: with arrays, records, instances of functions, and files.
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/netlist/netlist.ts";
import { buildSource, design } from "../support/compile.ts";
import { outputsFor } from "../support/replay.ts";

/** A primitive whose Haskell gives nothing, so that every result comes from its template. */
function primitive(name: string, signature: string, templates: Record<string, string | object>): string {
  const annotations = Object.entries(templates).map(([languages, template]) => {
    const fields = typeof template === "string" ? { template } : template;
    const text = JSON.stringify([{ BlackBox: { name: `Test.${name}`, kind: "Declaration", ...fields } }]);
    return `{-# ANN ${name} (InlinePrimitive [${languages}] ${JSON.stringify(text)}) #-}`;
  });
  return [`${name} :: ${signature}`, `${name} = undefined`, `{-# NOINLINE ${name} #-}`, ...annotations].join("\n");
}

const withPrimitives = (...parts: string[]) => design(["import Clash.Annotations.Primitive", ...parts].join("\n"));

const MAPPING = primitive("mapping", "(a -> b) -> Vec n a -> Vec n b", {
  Verilog: `genvar ~GENSYM[i][0];
~GENERATE for (~SYM[0] = 0; ~SYM[0] < ~LENGTH[~TYPO]; ~SYM[0] = ~SYM[0] + 1) begin : ~GENSYM[each][1]
  ~OUTPUTUSAGE[0] ~TYPEL[~TYPO] ~GENSYM[mapped][2];
  ~INST 0
    ~OUTPUT <= ~SYM[2]~ ~TYPEL[~TYPO]~
    ~INPUT <= ~VAR[all][1][~SYM[0] * ~SIZE[~TYPEL[~TYP[1]]] +: ~SIZE[~TYPEL[~TYP[1]]]]~ ~TYPEL[~TYP[1]]~
  ~INST
  assign ~RESULT[~SYM[0] * ~SIZE[~TYPEL[~TYPO]] +: ~SIZE[~TYPEL[~TYPO]]] = ~SYM[2];
end ~ENDGENERATE`,
  SystemVerilog: `for (genvar ~GENSYM[i][0] = 0; ~SYM[0] <= ~MAXINDEX[~TYPO]; ~SYM[0]++) begin : ~GENSYM[each][1]
  ~INST 0 ~OUTPUT <= ~RESULT[~SYM[0]]~ ~TYPEL[~TYPO]~ ~INPUT <= ~VAR[all][1][~SYM[0]]~ ~TYPEL[~TYP[1]]~ ~INST
end`,
  VHDL: `~GENSYM[each][1] : for ~GENSYM[i][0] in ~RESULT'range generate
  ~INST 0 ~OUTPUT <= ~RESULT(~SYM[0])~ ~TYPEL[~TYPO]~ ~INPUT <= ~VAR[all][1](~SYM[0])~ ~TYPEL[~TYP[1]]~ ~INST
end generate;`,
});

const ENDS = primitive("ends", "Vec 3 (Unsigned 4) -> (Unsigned 4, Bool)", {
  Verilog: "assign ~RESULT = {~VAR[all][0][11:8], ~VAR[all][0][3:0] == 4'd3};",
  SystemVerilog: "assign ~RESULT = {~VAR[all][0][0], ~VAR[all][0][2] == 4'd3};",
  VHDL: "~RESULT <= (~ARG[0](0), ~ARG[0](2) = 3);",
});

const SECOND = primitive("second", "(Bit, Signed 4, ()) -> BitVector 4", {
  "Verilog, SystemVerilog": "assign ~RESULT = ~VAR[pair][0][3:0];",
  VHDL: { kind: "Expression", template: "toSLV(~ARG[0].~SEL[~TYP[0]][1])" },
});

const HELD = primitive("held", "Unsigned 4 -> Bit -> Unsigned 4 -> Unsigned 4", {
  "Verilog, SystemVerilog": {
    outputUsage: "NonBlocking",
    resultInit: { template: "~CONST[0]" },
    template: "always @(posedge ~ARG[1]) ~RESULT <= ~ARG[2];",
  },
  VHDL: {
    resultInit: { template: "~CONST[0]" },
    template: "process (~ARG[1]~VARS[2]) begin if rising_edge(~ARG[1]) then ~RESULT <= ~ARG[2]; end if; end process;",
  },
});

test.each(LANGUAGES)("templates build, take apart and instantiate in %s", async (language) => {
  const source = withPrimitives(
    ...[MAPPING, ENDS, SECOND, HELD],
    "topEntity :: Bit -> BitVector 12 -> (BitVector 15, (Unsigned 4, Bool), BitVector 4, Unsigned 4)",
    "topEntity edge bits = (pack (mapping (\\w -> (w + 1, w > 1)) words'), ends words', second pair, held 9 edge 5)",
    "  where { words' = unpack bits :: Vec 3 (Unsigned 4); pair = (edge, bitCoerce (last words'), ()) }",
  );
  const combinational = [0b0010_0_0011_1_0100_1, 1, 1, 3];
  const steps = [0, 1].map((edge) => [edge, 0x123]);
  expect(await outputsFor(source, steps, language)).toEqual([9, 5].map((stored) => [...combinational, stored]));
});

test("a VHDL template that treats a tuple and a vector as bits sees them flat", async () => {
  const source = withPrimitives(
    primitive("halves", "Vec 2 (BitVector 2) -> (BitVector 2, BitVector 2)", {
      VHDL: "~RESULT <= ~VAR[all][0](1 downto 0) & ~VAR[all][0](3 downto 2);",
    }),
    "topEntity = halves . unpack",
  );
  expect(await outputsFor(source, [[0b0110]], "vhdl")).toEqual([[2, 1]]);
});

describe("files", () => {
  const loading = (template: string, calls: string) =>
    withPrimitives(primitive("load", "FilePath -> Bit", { Verilog: template }), `topEntity = ${calls}`);

  test("are copied once and written, and the manifest has their hashes", async () => {
    const template = "// ~FILE[~LIT[0]]~DEVNULL[~TEMPLATE[setup.tcl][source ~FILE[~LIT[0]] ~INDEXTYPE[5]]]";
    const { files, messages } = await buildSource({
      "Test.hs": loading(template, '(load "b/words.bin", load "a/../a/words.bin", load "a/words.bin")'),
      "a/words.bin": "01\n",
      "b/words.bin": "10\n",
    });
    expect(messages).toBe("");
    const texts = Object.fromEntries(files.map(({ path, text }) => [path.split("/")[1], text]));
    const copies = [...texts["topEntity.v"].matchAll(/\/\/ "(.*)"/g)].map(([, name]) => texts[name]);
    expect(copies.sort()).toEqual(["01\n", "01\n", "10\n"]);
    expect(texts["setup.tcl"]).toMatch(/^source "words(_1)?\.bin" \[2:0\]$/);
    const hashed = (name) => ({ name, sha256: createHash("sha256").update(texts[name]).digest("hex") });
    const listed = JSON.parse(texts["clash-manifest.json"]).files;
    expect(listed).toHaveLength(4);
    expect(listed).toEqual(listed.map(({ name }) => hashed(name)));
  });

  test.each([
    ["~FILE[~LIT[0]]", "missing-file"],
    ["~TEMPLATE[../outside.v][]", "bad-primitive"],
    ["~TEMPLATE[topEntity.v][]", "bad-primitive"],
    ["~INST 0 ~OUTPUT <= ~RESULT~ ~TYPO~ ~INST", "bad-primitive"],
  ])("%s is refused", async (template, code) => {
    const { codes, messages } = await buildSource(loading(template, 'load "absent.bin"'));
    expect(codes).toEqual([code]);
    expect(messages).toMatch(/Test\.hs:\d+:\d+/);
  });
});

test("a function for a template cannot use a signal from outside", async () => {
  const top = "topEntity :: Bit -> Vec 2 Bit -> Vec 2 Bit\ntopEntity mask = mapping (xor mask)";
  expect((await buildSource(withPrimitives(MAPPING, top))).messages).toMatch(/uses a signal from outside/);
});

test("a bus that is only read is an inout port", async () => {
  const source = design(`
topEntity :: BiSignalIn 'Floating System 4 -> Signal System (Unsigned 4)
topEntity bus = readFromBiSignal bus + 1`);
  const { files } = await buildSource(source, { languages: ["verilog", "vhdl"] });
  const text = files.map((file) => file.text).join();
  for (const port of ["inout  wire [3:0] bus", ": inout std_logic_vector(3 downto 0)", '"direction": "inout"']) {
    expect(text).toContain(port);
  }
});
