// Why a simulation gives no result. Each message is ready for the user.

/** The inputs that the user gave do not fit the design. */
export class BadInput extends Error {}

/** The simulator that was asked for is not installed. */
export class MissingProgram extends Error {}

/** The simulator refused the design, or ran out of time. */
export class SimulationFailed extends Error {}

export function outOfTime(simulator: string, seconds: number): SimulationFailed {
  return new SimulationFailed(`${simulator} was stopped after ${seconds} s. \`--time-limit\` gives it longer.`);
}
