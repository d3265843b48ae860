/** A table with a column for each time, as one table for each. */

import { plainName } from "../formats/column-names.js";
import { statedTime } from "../formats/stated-time.js";
import { type Column, range, type Table } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { groupBy } from "./variables.js";

/** The time in a name such as "rho(t=0.2)", "u_t=0.2" or "t=0.2". */
const TIME_IN_NAME = /[\s_,@]*[([]?\s*(?:time|t)\s*=\s*[-+.\dde]+\s*s?[)\]]?$/i;

function byStatedTime(table: Table): Table[] | undefined {
  const timeOf = ({ name = "" }: Column): Table["time"] =>
    statedTime(TIME_IN_NAME.exec(name)?.[0].replace("_", " ") ?? "");
  const [timed, common] = [table.columns.filter(timeOf), table.columns.filter((column) => !timeOf(column))];
  if (timed.length === 0) return undefined;
  return groupBy(timed, (column) => timeOf(column)?.value ?? 0).map((group) => {
    const own = group.map((column) => ({ ...column, name: column.name?.replace(TIME_IN_NAME, "") }));
    // Columns that are called by their time alone are named by the file, as if they had no header.
    const columns = [...common, ...own].map((column) => (own[0].name ? column : { ...column, name: undefined }));
    return { ...table, columns, time: timeOf(group[0]) };
  });
}

/** Each table with the layout under which it is read. Names that recur, as in x,rho,rho, take --times in turn. */
export function columnsByTime(table: Table, audit: Audit): [Table, Audit][] {
  const given = audit.columns?.length === table.columns.length ? audit.columns : undefined;
  const stated = given ? undefined : byStatedTime(table);
  if (stated) return stated.map((one) => [one, audit]);
  const names = table.columns.map(({ name = "" }, k) => plainName(given?.[k] ?? name));
  const groups = groupBy(range(names.length), (k) => names[k] || k);
  const count = audit.times?.length ?? 0;
  if (count < 2 || !groups.some(({ length }) => length === count)) return [[table, audit]];
  return range(count).map((i) => {
    const own = groups.flatMap((group) => (group.length === count ? group[i] : group));
    const columns = own.map((k) => ({ ...table.columns[k], name: table.columns[k].name ?? `column ${k + 1}` }));
    return [
      { ...table, columns, time: undefined },
      { ...audit, columns: given ? own.map((k) => given[k]) : undefined },
    ];
  });
}
