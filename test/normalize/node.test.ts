import { expect, test } from "vitest";
import { extractWires, Node } from "../../src/normalize/node.ts";

const node = (tag, ...operands) => new Node(undefined, { tag }, operands, undefined);
const outline = ({ wires }) => wires.map(({ operation, operands }) => [operation.tag, ...operands].join(" "));

test("a component that is extracted in the midst of another leaves their shared wires as they were", () => {
  const [input, shared, register] = [node("input"), node("constant"), node("register")];
  let inner = [];
  register.pending = () => {
    inner = outline(extractWires([], node("vector", shared)));
    return [shared, input];
  };
  const outer = outline(extractWires([input], node("vector", shared, register)));
  expect(inner).toEqual(["constant", "vector 0"]);
  expect(outer).toEqual(["input", "constant", "register 1 0", "vector 1 2"]);
});

test("a component may not read the input of another", () => {
  expect(extractWires([node("input")], node("vector", node("input")))).toBeUndefined();
});
