/** The exit code for a mistake on the command line. */
export const USAGE = 2;

/** A failure whose message says all that the user needs. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
