import type { Result } from "../result/result.js";
import { paperOf } from "../schemes/catalogue.js";
import { problemOf } from "../study/problem-of.js";
import { runStudy, settingOf } from "../study/study.js";
import type { Fit } from "../suite/fit.js";
import { fit } from "../suite/fit.js";
import type { Job } from "../suite/job.js";
import { loadScheme } from "../suite/load-scheme.js";
import { loadYardstick } from "../suite/reference-source.js";
import type { Task } from "./pool.js";

async function runJob(job: Job, onRun: (cells: number, otherwise?: Result) => void): Promise<Result> {
  const { subject } = job;
  if (subject.kind === "command") throw new Error("a command runs from the main thread");
  const scheme = await loadScheme(subject);
  const setting = settingOf(scheme, subject.parameters, problemOf(job.definition, job.problem), job.cfl);
  const paper = paperOf(scheme);
  const origin = paper
    ? { paper: { id: paper.id, authors: paper.authors, title: paper.title } }
    : subject.kind === "built-in" && { textbook: true };
  const cited = (result: Result): Result => ({ ...result, ...origin });
  const yardstick = job.reference && (await loadYardstick(job.reference, setting.problem));
  const result = runStudy({ ...job, yardstick }, scheme, setting, job, (cells, otherwise) =>
    onRun(cells, otherwise && cited(otherwise)),
  );
  return cited(result);
}

export async function perform(task: Task, onRun: (cells: number, otherwise?: Result) => void): Promise<Fit | Result> {
  return task.kind === "fit" ? fit(task.request) : runJob(task.job, onRun);
}
