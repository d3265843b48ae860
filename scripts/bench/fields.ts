/** Frames of the Euler equations in the plane, for timing `audit`. */
import { createProblem } from "../../reference/create-problem.js";
import { referenceOf } from "../../reference/exact.js";
import { extentsOf } from "../../reference/problem.js";
import { loadProblem } from "../../src/input/problems.js";
import { discretise, fieldsOf } from "../../src/trace/frame.js";
import { productMesh, uniformMesh } from "../../src/trace/mesh.js";

/** The exact averages of a named problem at its end, as most codes write them: primitive, in binary VTK of 32 bits. */
export function exactFrame(name: string, cells: number): Buffer {
  const problem = createProblem(loadProblem(name, ".").spec);
  const { model, time } = problem;
  const reference = referenceOf(problem);
  if (reference.kind !== "exact") throw new Error(reference.reason);
  const axes = extentsOf(problem).map((extent) => uniformMesh(extent, cells));
  const fields = fieldsOf(model, discretise(model, reference.solution.at(time), productMesh(axes), "averages"));
  const array = (header: string, values: Float64Array): Buffer[] => [
    Buffer.from(`\n${header}\n`),
    Buffer.from(Float32Array.from(values).buffer).swap32(),
  ];
  return Buffer.concat([
    Buffer.from(
      `# vtk DataFile Version 2.0\ntime=${time}\nBINARY\nDATASET RECTILINEAR_GRID\nDIMENSIONS ${cells + 1} ${cells + 1} 1`,
    ),
    ...axes.flatMap(({ faces }, axis) => array(`${"XY"[axis]}_COORDINATES ${cells + 1} float`, faces)),
    Buffer.from(`\nCELL_DATA ${cells * cells}`),
    ...model.variables.flatMap((variable) =>
      array(`SCALARS ${variable} float\nLOOKUP_TABLE default`, fields[variable]),
    ),
  ]);
}
