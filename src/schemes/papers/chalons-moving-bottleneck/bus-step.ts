import type { MovingBottleneck } from "../../../../reference/models/moving-bottleneck.js";

/**
 * How far the bus goes in a step, in the exact solution between the density of its cell and that of the next, whose
 * face is `gap` ahead. Waves from behind catch only a bus at full speed, and leave it at that. The path printed in
 * section 3.2 holds for V = 1 alone, and lets the bus speed up beyond Vb.
 */
export function busAdvance(model: MovingBottleneck, own: number, next: number, gap: number, dt: number): number {
  const { V, R, Vb, law, omega } = model;
  const speed = omega(own);
  const edge = own < next ? model.shockSpeed(own, next) : law.speed(own);
  const meeting = speed > edge ? gap / (speed - edge) : Infinity;
  if (meeting >= dt || (own >= next && speed === Vb)) return speed * dt;
  if (own <= next) return speed * meeting + omega(next) * (dt - meeting);
  // In the fan it moves with the cars, and the density around it falls as 1/sqrt(t).
  const exit = Math.min(dt, meeting * (own / Math.max(next, model.slowing)) ** 2);
  return gap + V * exit - ((2 * V * own) / R) * Math.sqrt(meeting * exit) + omega(next) * (dt - exit);
}
