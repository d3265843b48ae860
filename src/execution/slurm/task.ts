/** The program that Slurm starts: `node task.js FOLDER WORKERS`. */
import { localExecutor } from "../execute.js";
import { onInterruption } from "../interruption.js";
import { Pool } from "../pool.js";
import { performTask } from "./exchange.js";

const [folder, workers] = process.argv.slice(2);

const signal = onInterruption();
const pool = new Pool((text) => void process.stderr.write(text), signal);
try {
  await performTask(folder, Number(process.env.SLURM_ARRAY_TASK_ID), localExecutor(pool, Number(workers)), signal);
} finally {
  await pool.close();
}
