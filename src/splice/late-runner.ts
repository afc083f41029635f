// Most modules have no quote or splice. The command loads the code that runs them when the first runner is made.
import type { RenamedGroup } from "../rename/renamed.ts";
import type { Templates } from "../rename/scope.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { TemplateRunner } from "./templates.ts";

export class LateRunner implements Templates {
  private readonly args: ConstructorParameters<typeof TemplateRunner>;
  private readonly earlierGroups: RenamedGroup[] = [];
  private runner: TemplateRunner | undefined;

  constructor(...args: ConstructorParameters<typeof TemplateRunner>) {
    this.args = args;
  }

  readonly quote: Templates["quote"] = (quote, scope) => this.started().quote(quote, scope);
  readonly expression: Templates["expression"] = (splice, scope) => this.started().expression(splice, scope);
  readonly pattern: Templates["pattern"] = (splice, scope) => this.started().pattern(splice, scope);
  readonly type: Templates["type"] = (splice, scope) => this.started().type(splice, scope);
  readonly declarations: Templates["declarations"] = (splice, scope) => this.started().declarations(splice, scope);
  readonly takeAdded: Templates["takeAdded"] = () => this.runner?.takeAdded() ?? [];

  checked(group: RenamedGroup): void {
    if (this.runner) this.runner.checked(group);
    else this.earlierGroups.push(group);
  }

  finish(): void {
    this.runner?.finish();
  }

  explain(diagnostic: Diagnostic): Diagnostic {
    return this.runner?.explain(diagnostic) ?? diagnostic;
  }

  private started(): TemplateRunner {
    if (!this.runner) {
      this.runner = new TemplateRunner(...this.args);
      for (const group of this.earlierGroups) this.runner.checked(group);
    }
    return this.runner;
  }
}
