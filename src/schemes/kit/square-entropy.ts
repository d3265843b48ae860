/** The entropy whose flux is the `entropyFlux` of a scalar law. */
export const square = (u: number): number => (u * u) / 2;
