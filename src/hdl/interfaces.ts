// The names by which the components of a design know each other.
import { componentsBelow } from "../netlist/hierarchy.ts";
import type { Component, Design, Language, Port } from "../netlist/netlist.ts";
import { bug } from "../support/invariant.ts";
import { plainWord, Scope } from "./identifiers.ts";

export interface Interface {
  readonly name: string;
  /** Of its file, without the extension. */
  readonly stem: string;
  readonly ports: ReadonlyMap<Port, string>;
}

export function portsOf({ inputs, outputs }: Component): Port[] {
  return [...inputs, ...outputs].map(({ port }) => port);
}

export function isInout({ bidirectional, isBus }: Port): boolean {
  return bidirectional === true || isBus === true;
}

/** Names a component's ports in a new scope. They depend on nothing else, so designs that share it agree on them. */
export function namePorts(component: Component, scope: Scope): Map<Port, string> {
  const names = new Map<Port, string>();
  const ports = portsOf(component);
  for (const port of ports) if (port.requested) names.set(port, scope.exact(port.name, port.span));
  scope.reserve(component.name);
  for (const port of ports) if (!port.requested) names.set(port, scope.fresh(port.name, "port"));
  return names;
}

export class Interfaces {
  /** Those whose files belong to this design, each after those that it instantiates. */
  readonly written: readonly Component[];
  private readonly interfaces = new Map<Component, Interface>();
  private readonly stems: Scope;
  private readonly copies = new Map<string, string>();

  constructor(
    readonly design: Design,
    readonly language: Language,
  ) {
    const { top, elsewhere, options } = design;
    const prefix = options?.componentPrefix ? `${options.componentPrefix}_` : "";
    const all = componentsBelow(top, (component) => elsewhere.has(component));
    this.written = all.filter((component) => !elsewhere.has(component));
    this.stems = new Scope(language, options, true);
    const modules = new Scope(language, options, true);
    const rank = (component: Component): number => (component.requested ? 0 : component === top ? 1 : 2);
    for (const component of all.toReversed().toSorted((a, b) => rank(a) - rank(b))) {
      // The top's name keeps these apart from the components of other top entities.
      const wanted =
        prefix + (rank(component) === 2 ? `${top.name}_${plainWord(component.name, "operator")}` : component.name);
      const name = component.requested ? modules.exact(wanted, component.span) : modules.fresh(wanted, "top");
      const ports = namePorts(component, new Scope(language, options));
      this.interfaces.set(component, { name, stem: this.freshStem(name), ports });
    }
  }

  of(component: Component): Interface {
    return this.interfaces.get(component) ?? bug(`${component.name} is no part of the design`);
  }

  portName(component: Component, port: Port): string {
    return this.of(component).ports.get(port) ?? bug(`${component.name} has no port ${port.name}`);
  }

  /** A name for a file that no other file of the design has. */
  freshStem(suggestion: string): string {
    return this.stems.fresh(suggestion, "top");
  }

  /** The name for a copy of a data file. Files of one name and one text share a copy. */
  copyName(path: string, text: string): string {
    const [, stem = "", extension = ""] = /([^\\/]*?)(\.\w+)?$/.exec(path) ?? [];
    const key = `${stem}${extension}/${text}`;
    const name = this.copies.get(key) ?? this.freshStem(stem) + extension;
    this.copies.set(key, name);
    return name;
  }
}
