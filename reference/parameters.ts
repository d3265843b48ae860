/** The declaration of one parameter of a model, an admissibility condition or a scheme. */
export type Parameter = { readonly description: string; readonly optional?: true } & (
  | {
      readonly type: "number";
      readonly default?: number;
      readonly integer?: true;
      readonly above?: number;
      readonly atLeast?: number;
      readonly below?: number;
      readonly atMost?: number;
    }
  | { readonly type: "choice"; readonly choices: readonly string[]; readonly default?: string }
  | { readonly type: "boolean"; readonly default?: boolean }
  /** The text of an expression in the given variables. */
  | { readonly type: "expression"; readonly variables: readonly string[]; readonly default?: string }
  /** A list of names or formulas, which the model checks. */
  | { readonly type: "list"; readonly default?: undefined }
  /** A square matrix, or one of the given names. */
  | { readonly type: "matrix"; readonly names?: readonly string[]; readonly default?: string }
);

export type Parameters = Readonly<Record<string, Parameter>>;

export type Matrix = readonly (readonly number[])[];

type ValueOf<P extends Parameter> = P extends { type: "number" }
  ? number
  : P extends { type: "choice"; choices: readonly (infer Choice)[] }
    ? Choice
    : P extends { type: "boolean" }
      ? boolean
      : P extends { type: "expression" }
        ? string
        : P extends { type: "list" }
          ? readonly string[]
          : P extends { names: readonly (infer Name)[] }
            ? Matrix | Name
            : Matrix;

/** The checked values of declared parameters. One with no default is required unless it is optional. */
export type Values<Declared extends Parameters = Parameters> = {
  readonly [Name in keyof Declared]: Declared[Name] extends { optional: true }
    ? ValueOf<Declared[Name]> | undefined
    : ValueOf<Declared[Name]>;
};
