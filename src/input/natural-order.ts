let collator: Intl.Collator | undefined;

/** step_2 before step_10. Making a collator loads the tables of its locale, so it waits for a need. */
export function inNaturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}
