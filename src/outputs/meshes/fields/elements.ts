/** The weights of the nodes of VTK's Lagrange quadrilaterals: those of a rule, times the Jacobian of the element's map. */
import { gaussLegendre, gaussLobatto, meanByRule, type Rule } from "../../../../reference/math/quadrature.js";
import type { Point } from "../../../../reference/solution.js";
import { range } from "../../formats/table.js";

/** Where node (i, j) is listed: the corners, then the inner nodes of the lower, right, upper and left edge, then the rest. */
function listedAt(i: number, j: number, degree: number): number {
  const [onSide, onBase, inner] = [i % degree === 0, j % degree === 0, degree - 1];
  if (onSide && onBase) return j === 0 ? Math.sign(i) : 3 - Math.sign(i);
  if (onBase) return 3 + i + (j === 0 ? 0 : 2 * inner);
  if (onSide) return 3 + j + (i === 0 ? 3 : 1) * inner;
  return 3 + 4 * inner + i + inner * (j - 1);
}

const basis = (nodes: readonly number[], k: number, x: number, left = k): number =>
  nodes.reduce((product, node, m) => (m === k || m === left ? product : (product * (x - node)) / (nodes[k] - node)), 1);

/** That of the k-th Lagrange polynomial. */
const slope = (nodes: readonly number[], k: number, x: number): number =>
  nodes.reduce((sum, node, m) => (m === k ? sum : sum + basis(nodes, k, x, m) / (nodes[k] - node)), 0);

/** Newton-Cotes, or the trapezoid rule where that has negative weights. */
function evenRule(degree: number): Rule {
  const nodes = range(degree + 1, -1, 2 / degree);
  const weights = nodes.map((_, k) => 2 * meanByRule(gaussLegendre(degree + 1), (x) => basis(nodes, k, x), -1, 1));
  return {
    nodes,
    weights: weights.every((weight) => weight > 0) ? weights : nodes.map((_, k) => (k % degree === 0 ? 1 : 2) / degree),
  };
}

/** Takes the nodes of one element as they are listed, and gives their weights in that order. */
export function weigherOf(degree: number): (nodes: readonly Point[]) => number[] {
  const rules = [evenRule(degree), gaussLobatto(degree + 1)].map((rule) => ({
    ...rule,
    slopes: rule.nodes.map((x) => rule.nodes.map((_, k) => slope(rule.nodes, k, x))),
  }));
  const indices = range(degree + 1);
  return (listed) => {
    const at = (i: number, j: number): Point => listed[listedAt(i, j, degree)];
    // VTK means even nodes, but DG codes write their own. The first step along an edge tells which.
    const steps = range(degree).map((i) => Math.hypot(...at(i + 1, 0).map((x, axis) => x - at(i, 0)[axis])));
    const share = (steps[0] + steps[degree - 1]) / steps.reduce((a, b) => a + b);
    const [{ weights, slopes }] = rules.toSorted(
      (a, b) => Math.abs(a.nodes[1] + 1 - share) - Math.abs(b.nodes[1] + 1 - share),
    );
    const found = listed.map(() => 0);
    for (const j of indices)
      for (const i of indices) {
        const [ds, dt] = [0, 1].map((way) =>
          [0, 1].map((axis) =>
            indices.reduce((sum, k) => sum + (way ? slopes[j][k] * at(i, k)[axis] : slopes[i][k] * at(k, j)[axis]), 0),
          ),
        );
        found[listedAt(i, j, degree)] = weights[i] * weights[j] * Math.abs(ds[0] * dt[1] - ds[1] * dt[0]);
      }
    return found;
  };
}
