/** A ruling on a series of errors, as a finding: its figures, and a sentence. */

import type { Finding, Refinement } from "../../result/result.js";
import { brief, sentence } from "../words.js";
import type { Ruling } from "./rules.js";
import { convergenceRuling, orderRuling } from "./rules.js";
import type { Sample, Series } from "./series.js";
import { finest, fitOrder, orderBetween } from "./series.js";
import type { Target, Trend } from "./trend.js";
import { NEARLY, rateOver, STALLED, trendOf } from "./trend.js";

const shown = (order: number | undefined): string => (order ?? NaN).toFixed(2);

/** The samples that the reported order is fitted over. On a smooth solution, coarse meshes only bias the fit. */
function fittedOf({ samples, series, orders, last }: Trend): readonly Sample[] {
  if (series.kind !== "smooth")
    return samples.length === 0 ? [] : finest(samples, series.kind === "sampled" ? Infinity : 8);
  const settled = orders.length > 2 && Math.abs(orders[orders.length - 3] - last) < ((1 - NEARLY) / 2) * last;
  return samples.slice(settled ? -4 : -3);
}

function refinementOf(trend: Trend, { behaviour }: Ruling, target?: Target): Refinement {
  const { series, samples } = trend;
  const fitted = samples.length > 1 ? fittedOf(trend) : [];
  const meshes = series.samples.map(({ cells, h, error }, i) => {
    const order = i > 0 ? orderBetween(series.samples[i - 1], series.samples[i]) : NaN;
    return { cells, h, error, order: Number.isFinite(order) ? order : undefined, fitted: fitted.includes(samples[i]) };
  });
  const fit = fitted.length > 1 ? fitOrder(fitted) : {};
  return { quantity: series.quantity, behaviour, meshes, ...fit, expected: target?.expected };
}

function described(trend: Trend, { behaviour, order, uncertainty }: Refinement): string {
  const { series, samples } = trend;
  const subject = `the ${series.quantity}`;
  const error = brief(series.samples[series.samples.length - 1].error);
  const rate = `order ${shown(order)}${uncertainty === undefined ? "" : ` ± ${shown(uncertainty)}`}`;
  const orders = trend.orders.slice(-5).map(shown).join(", ");
  const aside = series.samples.length - samples.length;
  switch (behaviour) {
    case "exact":
      return `the solution is exact: ${subject} is at round-off on every mesh`;
    case "converging": {
      const swings = samples[samples.length - 1].jitter > 0 && rateOver(trend, 8) > (order ?? 0) + STALLED;
      const allowed = swings ? `, or ${shown(rateOver(trend, 8))} allowing for the place of each jump in its cell` : "";
      return `${subject} is converging: it falls at ${rate}${allowed}`;
    }
    case "at-floor": {
      if (samples.length === 0) return `${subject} is within ${series.floor} on every mesh`;
      const setAside = aside === 1 ? "the finest mesh is set aside" : `the finest ${aside} meshes are set aside`;
      return `${subject} ${order === undefined ? "" : `falls at ${rate}, then `}levels off at ${series.floor} (${setAside})`;
    }
    case "levelled-off":
      return `${subject} levels off at ${error}, above ${series.floor}, so it is converging to something else`;
    case "diverging":
      return `${subject} grows under refinement, to ${error}`;
    case "degrading":
      return `${subject} falls ever more slowly, as if a lower-order term were taking over: its orders are ${orders}`;
    case "not-asymptotic":
      if (samples.length === 1) return `${subject} is ${error}, but it takes more meshes to see it fall`;
      if (series.kind === "sampled")
        return `${subject} shows no steady fall (${rate}); a sampling scheme needs four or more meshes that span a factor of 8`;
      if (samples.length === 2) return `${subject} falls at ${rate}, but one order cannot show that this is asymptotic`;
      return `${subject} is not yet asymptotic: its orders are ${orders}`;
  }
}

function findingOf(trend: Trend, ruling: Ruling, limit: number, target?: Target & { readonly basis: string }): Finding {
  const { verdict, behaviour, lookFurther } = ruling;
  const refinement = refinementOf(trend, ruling, target);
  const hidden = verdict === "inconclusive" && behaviour === "at-floor" ? ", which hides the order" : "";
  const wanted = target && behaviour !== "exact" ? `; ${brief(target.expected)} is expected ${target.basis}` : "";
  const { cells } = trend.series.samples[trend.series.samples.length - 1];
  const orders = `the orders of the ${trend.series.quantity} were ${trend.orders.slice(-3).map(shown).join(", ")}`;
  return {
    verdict,
    value: refinement.order,
    limit,
    reason: sentence(described(trend, refinement) + hidden + wanted),
    witness: verdict === "fail" && cells !== undefined ? { cells } : undefined,
    refinement,
    doubt: lookFurther || (verdict === "inconclusive" && behaviour !== "at-floor") ? orders : undefined,
  };
}

export function convergenceOf(series: Series): Finding {
  const trend = trendOf(series);
  return findingOf(trend, convergenceRuling(trend), STALLED);
}

/** Without a target the order is reported, and passes if the error converges. */
export function orderOf(series: Series, target?: Target & { readonly basis: string }): Finding {
  const trend = trendOf(series, target);
  if (target)
    return findingOf(
      trend,
      orderRuling(trend, target),
      target.limit * (series.kind === "smooth" ? 1 : (series.crowding ?? 1)),
      target,
    );
  const hidden = trend.samples.length === 0 && series.floor !== "round-off";
  return findingOf(
    trend,
    hidden ? { verdict: "inconclusive", behaviour: "at-floor" } : convergenceRuling(trend),
    STALLED,
  );
}
