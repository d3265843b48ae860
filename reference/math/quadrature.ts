/** A quadrature rule on [-1, 1]. The nodes ascend and the weights sum to 2. */
export interface Rule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

const rules = new Map<number, Rule>();

/** The Legendre polynomial P_n and its derivative, for |x| < 1. */
function legendre(n: number, x: number): readonly [number, number] {
  let [before, value] = [1, x];
  for (let k = 2; k <= n; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return [value, (n * (before - x * value)) / ((1 - x) * (1 + x))];
}

/** The Gauss-Legendre rule of n points, exact to degree 2n - 1. */
export function gaussLegendre(n: number): Rule {
  const known = rules.get(n);
  if (known) return known;
  const nodes = Array.from({ length: n }, (_, i) => {
    let x = Math.sin((Math.PI * (2 * i + 1 - n)) / (2 * n + 1));
    // The guess has two digits, which Newton's method doubles in each step.
    for (let step = 0; step < 6; step++) {
      const [value, slope] = legendre(n, x);
      x -= value / slope;
    }
    return x;
  });
  const rule = { nodes, weights: nodes.map((x) => 2 / ((1 - x) * (1 + x) * legendre(n, x)[1] ** 2)) };
  rules.set(n, rule);
  return rule;
}

/** The Gauss-Lobatto rule of n points, both ends among them, exact to degree 2n - 3. For n = 1, the midpoint rule. */
export function gaussLobatto(n: number): Rule {
  if (n === 1) return gaussLegendre(1);
  const degree = n - 1;
  const inner = Array.from({ length: n - 2 }, (_, i) => {
    let x = Math.sin((Math.PI * (2 * i + 2 - degree)) / (2 * degree));
    // The nodes are the zeros of (1 - x^2) P', whose derivative is -n (n - 1) P.
    for (let step = 0; step < 8; step++) {
      const [value, slope] = legendre(degree, x);
      x += ((1 - x) * (1 + x) * slope) / (n * degree * value);
    }
    return x;
  });
  const values = [1, ...inner.map((x) => legendre(degree, x)[0]), 1];
  return { nodes: [-1, ...inner, 1], weights: values.map((value) => 2 / (n * degree * value * value)) };
}

/** The mean of f between a and b by one rule. */
export function meanByRule({ nodes, weights }: Rule, f: (x: number) => number, a: number, b: number): number {
  const middle = (a + b) / 2;
  const half = (b - a) / 2;
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(middle + half * nodes[i]);
  return sum / 2;
}

const COARSE = gaussLegendre(6);
const FINE = gaussLegendre(9);
/** The two rules agree to this where the coarse one is exact to the round-off of its sum. */
const TOLERANCE = 16 * Number.EPSILON;
/** A relative error below this that bisection lowers in neither half is noise in the integrand. */
const NOISE = 1e-9;
/** Enough for some hundred oscillations or a dozen singularities in one interval. */
const MAX_BISECTIONS = 1500;

type Vector = readonly number[];

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly mean: Vector;
  /** The mean of |f|. */
  readonly size: Vector;
  readonly error: Vector;
}

function panelOf(f: (x: number) => Vector, from: number, to: number): Panel {
  const sample = ({ nodes }: Rule): Vector[] => nodes.map((node) => f((from + to) / 2 + ((to - from) / 2) * node));
  const [coarse, fine] = [sample(COARSE), sample(FINE)];
  const panel = { from, to, mean: [] as number[], size: [] as number[], error: [] as number[] };
  for (let k = 0; k < fine[0].length; k++) {
    // Summing differences from one sample keeps the mean of a constant exact.
    const base = fine[0][k];
    let [rough, mean, size] = [0, 0, 0];
    for (let i = 0; i < coarse.length; i++) rough += COARSE.weights[i] * (coarse[i][k] - base);
    for (let i = 0; i < fine.length; i++) {
      mean += FINE.weights[i] * (fine[i][k] - base);
      size += FINE.weights[i] * Math.abs(fine[i][k]);
    }
    panel.mean.push(base + mean / 2);
    panel.size.push(size / 2);
    panel.error.push(Math.abs(mean - rough) / 2);
  }
  return panel;
}

/**
 * The mean of each component of f between a and b, to round-off, by bisecting where the error is largest. `breaks`
 * (ascending) are where f may jump or have a kink; those outside the interval are ignored.
 */
export function meanOfVector(f: (x: number) => Vector, a: number, b: number, breaks: Vector = []): Vector {
  if (a === b) return f(a);
  if (a > b) return meanOfVector(f, b, a, breaks);
  const edges = [a, ...breaks.filter((x) => a < x && x < b), b];
  const panels = edges.slice(1).map((to, i) => panelOf(f, edges[i], to));
  const share = ({ from, to }: Panel): number => (to - from) / (b - a);
  const total = (part: "mean" | "size"): Vector =>
    panels[0][part].map((first, k) =>
      panels.every((panel) => panel[part][k] === first)
        ? first
        : panels.reduce((sum, panel) => sum + share(panel) * panel[part][k], 0),
    );
  const scale = total("size");
  const errorOf = (panel: Panel): number =>
    share(panel) * Math.max(...panel.error.map((error, k) => error / (scale[k] + Number.MIN_VALUE)));
  const errors = panels.map(errorOf);
  for (let count = 0; count < MAX_BISECTIONS; count++) {
    const largest = Math.max(...errors);
    if (!(largest > TOLERANCE)) break;
    const worst = errors.indexOf(largest);
    const { from, to } = panels[worst];
    const halves = [panelOf(f, from, (from + to) / 2), panelOf(f, (from + to) / 2, to)];
    const [first, second] = halves.map(errorOf);
    const stalled = largest < NOISE * share(panels[worst]) && Math.min(first, second) > largest / 16;
    panels.splice(worst, 1, ...halves);
    errors.splice(worst, 1, stalled ? 0 : first, stalled ? 0 : second);
  }
  return total("mean");
}

/** The mean of f between a and b, to round-off; f(a) if they are equal. */
export function meanOf(f: (x: number) => number, a: number, b: number, breaks: Vector = []): number {
  if (a !== b && breaks.length === 0) {
    const fine = meanByRule(FINE, f, a, b);
    if (Math.abs(fine - meanByRule(COARSE, f, a, b)) <= TOLERANCE * Math.abs(fine)) return fine;
  }
  return meanOfVector((x) => [f(x)], a, b, breaks)[0];
}

/** The integral of f from a to b, to round-off. */
export const integrate = (f: (x: number) => number, a: number, b: number, breaks: Vector = []): number =>
  a === b ? 0 : (b - a) * meanOf(f, a, b, breaks);
