/** The binary digits of n = 1, 2, ... mirrored about the point: 1/2, 1/4, 3/4, 1/8, ... */
export function vanDerCorput(n: number): number {
  let sum = 0;
  for (let rest = n, place = 1 / 2; rest > 0; rest = Math.floor(rest / 2), place /= 2) sum += place * (rest % 2);
  return sum;
}
