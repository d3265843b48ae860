/** What a result covers. Every column, file, check, variable and mesh is either judged or listed here with a reason. */

/** How another program's files were read. */
export interface Sources {
  /** The columns that were used, by the name or number that the files give them. */
  readonly columns: readonly { readonly column: string; readonly meaning: string }[];
  /** What was passed over: `the column "T"`, or the path of a file. */
  readonly unused: readonly Omission[];
}

export interface Omission {
  /** A noun phrase: "the conservation of energy", "the variable u". */
  readonly subject: string;
  readonly reason: string;
}
