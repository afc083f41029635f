export interface HdlFile {
  /** Without a folder. */
  readonly name: string;
  readonly text: string;
}
