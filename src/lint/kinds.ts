// The scope and the kinds of types.
import { demote, TypeName } from "../core/builtin-names.ts";
import type { Program } from "../core/program.ts";
import { constructorType, type Type, type TypeBinder, variableType } from "../core/type.ts";
import {
  findDifference,
  type Substitution,
  splitFunction,
  substitute,
  typeOfConstructor,
} from "../core/type-operations.ts";
import type { GlobalName } from "../support/names.ts";
import { mismatch, violation } from "./violation.ts";

export const TYPE = constructorType(TypeName.type);
const NAT = constructorType(TypeName.nat);
const SYMBOL = constructorType(TypeName.symbol);
/** Stands for a kind that only a solver could work out. Being a family, it agrees with every other. */
const UNKNOWN_KIND: Type = { tag: "family", name: TypeName.any, args: [TYPE] };

/** Above every id of a program. */
const FIRST_FRESH_ID = 2 ** 40;

/** One type variable in scope. */
interface Frame {
  readonly binder: TypeBinder;
  /** What held before it was bound. */
  readonly outerRenaming: Substitution | undefined;
  isOpen: boolean;
}

function isTypeKind(kind: Type): boolean {
  return kind.tag === "constructor" && (kind.name === TypeName.type || kind.name === TypeName.constraint);
}

export class KindChecker {
  private readonly kinds = new Map<number, Type>();
  private readonly promotedKinds = new Map<GlobalName, Type>();
  private readonly frames: Frame[] = [];
  /** Types share their parts. A result holds as long as the scope of its variables is open. */
  private readonly checked = new Map<Type, { readonly kind: Type; readonly frame: Frame | undefined }>();
  /** A binder that hides another gets a fresh id, so that the types of the outer variables keep their meaning. */
  private renaming: Substitution | undefined = undefined;
  /** Counts the types with variables that have been met, which shows a type that has none. */
  private openParts = 0;
  private freshId = FIRST_FRESH_ID;

  /** `mayBeRefined` says whether evidence is in scope that could make a kind variable equal to another kind. */
  constructor(
    private readonly program: Program,
    private readonly mayBeRefined: () => boolean,
  ) {}

  /** A type as it is written, in terms of the variables in scope. */
  resolve(written: Type): Type {
    return this.renaming ? substitute(written, this.renaming) : written;
  }

  /** Resolves the type of a term, and checks that it is one. */
  valueType(written: Type): Type {
    const type = this.resolve(written);
    this.check(type, TYPE);
    return type;
  }

  /** Brings a variable into scope until `unbind`, and gives the binder that stands for it there. */
  bind(written: TypeBinder): TypeBinder {
    const binder = this.open({ ...written, kind: this.resolve(written.kind) });
    if (binder.id !== written.id) this.renaming = new Map(this.renaming).set(written.id, variableType(binder));
    return binder;
  }

  unbind(count: number): void {
    for (let left = count; left > 0; left--) {
      const frame = this.frames.pop() as Frame;
      frame.isOpen = false;
      this.kinds.delete(frame.binder.id);
      this.renaming = frame.outerRenaming;
    }
  }

  check(type: Type, expected: Type): void {
    const found = this.kindOf(type);
    if (found !== expected && !(isTypeKind(found) && isTypeKind(expected))) this.requireKind(type, found, expected);
  }

  requireKind(type: Type, found: Type, expected: Type): void {
    const difference = findDifference(expected, found, this.excuse);
    if (difference) mismatch(["the type ", type, " has the wrong kind"], expected, found, difference);
  }

  kindOf(type: Type): Type {
    if (type.tag === "variable") {
      this.openParts++;
      return this.kinds.get(type.id) ?? violation("the type ", type, " is not in scope");
    }
    if (type.tag === "natural") return type.value < 0n ? violation("the type ", type, " is negative") : NAT;
    if (type.tag === "symbol") return SYMBOL;
    const known = this.checked.get(type);
    if (known && known.frame?.isOpen !== false) {
      if (known.frame) this.openParts++;
      return known.kind;
    }
    const { openParts } = this;
    const kind = this.compositeKind(type);
    this.checked.set(type, { kind, frame: openParts === this.openParts ? undefined : this.frames.at(-1) });
    return kind;
  }

  /** Kinds have no casts, so what only a family's equations or a given equality could settle must pass. */
  private readonly excuse = (left: Type, right: Type): boolean =>
    (isTypeKind(left) && isTypeKind(right)) || this.isFlexible(left) || this.isFlexible(right);

  private isFlexible(kind: Type): boolean {
    if (kind.tag === "apply") return this.isFlexible(kind.fn);
    return kind.tag === "family" || (kind.tag === "variable" && this.mayBeRefined());
  }

  private open(wanted: TypeBinder): TypeBinder {
    this.check(wanted.kind, TYPE);
    const binder = this.kinds.has(wanted.id) ? { ...wanted, id: this.freshId++ } : wanted;
    this.kinds.set(binder.id, binder.kind);
    this.frames.push({ binder, outerRenaming: this.renaming, isOpen: true });
    return binder;
  }

  private compositeKind(type: Exclude<Type, { readonly tag: "variable" | "natural" | "symbol" }>): Type {
    if (type.tag === "forall") {
      const binder = this.open(type.binder);
      const renaming = binder === type.binder ? undefined : new Map([[type.binder.id, variableType(binder)]]);
      this.check(renaming ? substitute(type.body, renaming) : type.body, TYPE);
      this.unbind(1);
      return TYPE;
    }
    if (type.tag === "apply") {
      if (type.fn.tag === "constructor") violation("in ", type, ", a constructor does not hold its own arguments");
      return this.applied(type, this.kindOf(type.fn), [type.arg]);
    }
    const demoted = demote(type.name);
    if (demoted !== undefined && type.tag === "constructor") {
      return this.applied(type, this.promotedKind(demoted), type.args);
    }
    const declaration = this.program.typeDeclaration(type.name) ?? violation(`there is no type \`${type.name}\``);
    const isFamily = declaration.tag === "openFamily" || declaration.tag === "closedFamily";
    if (isFamily !== (type.tag === "family")) violation("in ", type, ", a family and a constructor are confused");
    if (isFamily && type.args.length !== declaration.parameters.length) {
      violation("the family in ", type, ` takes ${declaration.parameters.length} arguments`);
    }
    return this.applied(type, declaration.kind, type.args);
  }

  private promotedKind(name: GlobalName): Type {
    const known = this.promotedKinds.get(name);
    if (known) return known;
    const variant = this.program.dataConstructor(name);
    const declaration = variant && this.program.typeDeclaration(variant.typeName);
    // Core has no constructor for a newtype, and does not keep the signature by which a GADT's is promoted.
    const kind = variant?.evidenceCount === 0 && declaration ? typeOfConstructor(variant, declaration) : UNKNOWN_KIND;
    this.promotedKinds.set(name, kind);
    return kind;
  }

  private applied(whole: Type, headKind: Type, args: readonly Type[]): Type {
    let kind = headKind;
    let pending: Map<number, Type> | undefined;
    for (let index = 0; index < args.length; index++) {
      const arg = args[index] as Type;
      if (pending && kind.tag !== "forall" && !splitFunction(kind)) {
        kind = substitute(kind, pending);
        pending = undefined;
      }
      const step = kind.tag === "forall" ? ([kind.binder.kind, kind.body] as const) : splitFunction(kind);
      if (!step) {
        if (!this.isFlexible(kind)) violation("the type ", whole, " has too many arguments for the kind ", headKind);
        this.kindOf(arg);
        kind = UNKNOWN_KIND;
        continue;
      }
      this.check(arg, pending ? substitute(step[0], pending) : step[0]);
      if (kind.tag === "forall") pending = (pending ?? new Map<number, Type>()).set(kind.binder.id, arg);
      kind = step[1];
    }
    return pending ? substitute(kind, pending) : kind;
  }
}
