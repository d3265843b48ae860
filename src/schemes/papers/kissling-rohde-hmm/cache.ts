/**
 * A stand-in for a function that is dear to evaluate. It scales the value at a state within `reach` that was asked for
 * before, along the line through the inflection point c, which is the graph of the function but for a slight bend.
 */
export function cached(partner: (u: number) => number, c: number, reach: number): (u: number) => number {
  const known: [state: number, slope: number][] = [];
  return (u) => {
    let entry = known.find(([state]) => Math.abs(state - u) <= reach && (state - c) * (u - c) > 0);
    if (!entry) {
      entry = [u, (partner(u) - c) / (u - c)];
      known.push(entry);
    }
    return c + entry[1] * (u - c);
  };
}
