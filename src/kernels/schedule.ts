/**
 * Orders the nodes of a loop's body. A graph holds both sides of every condition, and it is quicker to work out a cheap
 * side than to guess wrongly whether it is needed. A costly one gets a branch.
 */
import { Node } from "./graph.js";

/** What is worked out only where `condition` is `holds`. */
interface Branch {
  readonly condition: Node;
  readonly holds: boolean;
  readonly body: readonly Step[];
}

export type Step = Node | Branch;

export const nodesIn = (steps: readonly Step[]): Node[] =>
  steps.flatMap((step) => (step instanceof Node ? step : nodesIn(step.body)));

/** In additions. A call is always worth a branch. */
const COSTS: Readonly<Record<string, number>> = {
  "/": 10,
  sqrt: 16,
  min: 8,
  max: 8,
  call: Infinity,
  constant: 0,
  parameter: 0,
};
const WORTH_A_BRANCH = 24;

/** The conditions under which a node is needed, as a place in the tree of all conditions. */
class Region {
  cost = 0;
  readonly depth: number;
  private readonly children = new Map<string, Region>();

  constructor(
    readonly outer?: Region,
    readonly side?: Omit<Branch, "body">,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  where(condition: Node, holds: boolean): Region {
    const key = `${condition.id} ${holds}`;
    const child = this.children.get(key) ?? new Region(this, { condition, holds });
    this.children.set(key, child);
    return child;
  }

  at(depth: number): Region {
    return this.outer && this.depth > depth ? this.outer.at(depth) : this;
  }

  /** The innermost region that holds both. */
  around(other: Region): Region {
    if (this === other) return this;
    const depth = Math.max(this.depth, other.depth) - 1;
    return this.at(depth).around(other.at(depth));
  }

  /** The innermost region around it that gets a branch. */
  get kept(): Region {
    return this.outer && this.cost < WORTH_A_BRANCH ? this.outer.kept : this;
  }
}

function regionsOf(results: readonly Node[], nodes: readonly Node[], whole: Region): Map<Node, Region> {
  const regions = new Map(results.map((node) => [node, whole]));
  for (const node of nodes.toReversed()) {
    const region = regions.get(node) as Region;
    for (const [k, argument] of node.args.entries()) {
      const use = node.operation.op === "select" && k > 0 ? region.where(node.args[0], k === 1) : region;
      regions.set(argument, regions.get(argument)?.around(use) ?? use);
    }
    for (let inner: Region | undefined = region; inner; inner = inner.outer)
      inner.cost += COSTS[node.operation.op] ?? 1;
  }
  return regions;
}

/** These are at hand before the loop starts. */
export const isGiven = ({ operation: { op } }: Node): boolean =>
  op === "constant" || op === "parameter" || op === "carried";

/** `nodes` are those needed for the results. */
export function schedule(results: readonly Node[], nodes: readonly Node[]): Step[] {
  const whole = new Region();
  const regions = regionsOf(results, nodes, whole);
  const regionOf = (node: Node): Region =>
    node.operation.op === "member" ? regionOf(node.args[0]) : (regions.get(node) as Region).kept;
  const members = nodes.filter(({ operation }) => operation.op === "member");
  const done = new Set(nodes.filter(isGiven));

  const opening = new Set<Region>();

  /** `isWhole` if all that the region needs from outside is done. */
  const stepsFor = (region: Region, wanted: readonly Node[], isWhole: boolean): Step[] => {
    const steps: Step[] = [];
    const add = (node: Node): void => {
      steps.push(node);
      done.add(node);
      // A function may return the same array each time, so what it returned is read at once.
      if (node.kind === "foreign") for (const member of members) if (member.args[0] === node) add(member);
    };
    /** One branch takes all of a region, unless a part of it depends on what another part leads to. */
    const open = (inner: Region, first: Node): void => {
      const takesAll = isWhole && !opening.has(inner);
      const within = takesAll ? nodes.filter((node) => regionOf(node) === inner) : [first];
      opening.add(inner);
      const reached = new Set(within);
      for (const node of reached)
        if (regionOf(node) === region) visit(node);
        else for (const argument of node.args) if (!done.has(argument)) reached.add(argument);
      const body = stepsFor(inner, within, takesAll);
      if (inner.side && body.length > 0) steps.push({ ...inner.side, body });
    };
    const visit = (node: Node): void => {
      if (done.has(node)) return;
      if (regionOf(node) !== region) open(regionOf(node).at(region.depth + 1), node);
      else node.args.forEach(visit);
      if (!done.has(node)) add(node);
    };
    wanted.forEach(visit);
    return steps;
  };
  return stepsFor(whole, results, true);
}
