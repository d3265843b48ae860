/** Piecewise constant data: one Riemann solution at each jump and at each end, for as long as they stay apart. */
import { certifiedSolution } from "../certificate.js";
import { OutsideTheoryError } from "../errors.js";
import { periodicField, waveField } from "../field.js";
import type { State } from "../model.js";
import type { Problem, Steps } from "../problem.js";
import type { ExactSolution, PlacedWave } from "../solution.js";
import { edgesOf, type RiemannSolution, type Wave } from "../waves.js";
import { brief, type End, emittedBy, endsOf } from "./ends.js";

/** Waves that overlap by this fraction of the domain at the final time have only just touched. */
const TOUCHING = 1e-12;

function checkApart(waves: readonly PlacedWave[], { domain, time }: Problem): void {
  const meetings = waves.slice(1).flatMap((next, i) => {
    const gap = next.origin - waves[i].origin;
    const closing = edgesOf(waves[i])[1] - edgesOf(next)[0];
    const meet = gap > 0 && closing * time - gap > TOUCHING * (domain[1] - domain[0]);
    return meet ? [{ at: gap / closing, from: [waves[i].origin, next.origin] }] : [];
  });
  const [first] = meetings.sort((a, b) => a.at - b.at);
  if (first)
    throw new OutsideTheoryError(
      `the waves from x = ${first.from.map(brief).join(" and x = ")} meet at t = ${brief(first.at)}`,
    );
}

/**
 * Zero-gradient ghost cells let fans and contacts out. A shock with a characteristic that points back into the domain
 * behind it is partly reflected, by an amount that refinement does not lessen.
 */
function passesOutflow({ model }: Problem, wave: Wave, { outward }: End): boolean {
  if (wave.kind === "rarefaction" || wave.kind === "contact" || (model.law && wave.kind === "shock")) return true;
  return model.speeds(model.toConserved(outward < 0 ? wave.right : wave.left)).every((speed) => outward * speed >= 0);
}

function checkEnd(waves: readonly PlacedWave[], end: End, problem: Problem): void {
  const { name, side, x, outward } = end;
  if (side.kind === "exact" || side.kind === "periodic") return;
  for (const wave of outward < 0 ? waves : waves.toReversed()) {
    const speed = edgesOf(wave)[outward < 0 ? 0 : 1];
    const beyond = outward * (wave.origin + speed * problem.time - x);
    if (wave.origin === x || beyond <= TOUCHING * (problem.domain[1] - problem.domain[0])) continue;
    if (side.kind === "outflow" && passesOutflow(problem, wave, end)) continue;
    const why = side.kind === "outflow" ? ", which reflects a part of it since characteristics enter behind it" : "";
    throw new OutsideTheoryError(
      `a ${wave.kind} reaches the ${name} end (${side.kind}) at t = ${brief((x - wave.origin) / speed)}${why}`,
    );
  }
}

function regularityOf(waves: readonly PlacedWave[]): ExactSolution["regularity"] {
  if (waves.length === 0) return "smooth";
  return waves.every((wave) => wave.kind === "rarefaction") ? "kinked" : "discontinuous";
}

function solveSteps(
  problem: Problem,
  { breaks, states }: Steps,
  emit: typeof emittedBy,
  solve: (left: State, right: State) => RiemannSolution,
): ExactSolution {
  const { model, domain } = problem;
  const [start, end] = endsOf(problem);
  const last = states[breaks.length];
  const periodic = start.side.kind === "periodic";
  const place = (origin: number, waves: readonly Wave[]): PlacedWave[] => waves.map((wave) => ({ ...wave, origin }));
  const waves = [
    ...place(start.x, periodic ? solve(last, states[0]).waves : emit(start, states[0], problem, solve)),
    ...breaks.flatMap((x, i) => place(x, solve(states[i], states[i + 1]).waves)),
    ...place(end.x, emit(end, last, problem, solve)),
  ];
  const repeats = periodic && waves.length > 0;
  checkApart(repeats ? [...waves, { ...waves[0], origin: waves[0].origin + end.x - start.x }] : waves, problem);
  for (const each of [start, end]) checkEnd(waves, each, problem);
  return {
    method: "Riemann solution",
    regularity: regularityOf(waves),
    waves,
    at(time) {
      const field = waveField(model, waves[0]?.left ?? last, waves, time);
      return repeats ? periodicField(field, domain, field.breaks[0]) : field;
    },
  };
}

/** Serves every model and admissibility that has a Riemann solver. `emit` gives the waves that an end sends in. */
export function riemannMethod(problem: Problem, emit: typeof emittedBy = emittedBy): ExactSolution | undefined {
  const { model, riemann, steps } = problem;
  if (!steps || !riemann) return undefined;
  const warnings = new Set<string>();
  let ambiguity: string | undefined;
  const solution = solveSteps(problem, steps, emit, (left, right) => {
    if (left.every((value, k) => value === right[k])) return { left, right, waves: [] };
    const solved = certifiedSolution(model, riemann, left, right);
    for (const warning of riemann.warnings?.(solved) ?? []) warnings.add(warning);
    ambiguity ??= riemann.ambiguity?.(solved);
    return solved;
  });
  if (ambiguity) return { ...solution, warnings: [ambiguity], ambiguity };
  return warnings.size > 0 ? { ...solution, warnings: [...warnings] } : solution;
}
