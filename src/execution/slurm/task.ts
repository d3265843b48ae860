/** The program that Slurm starts: `node task.js FOLDER WORKERS`. */
import { localExecutor } from "../execute.js";
import { Pool } from "../pool.js";
import { performTask } from "./exchange.js";

const [folder, workers] = process.argv.slice(2);

const interrupt = new AbortController();
process.once("SIGTERM", () => interrupt.abort());

const pool = new Pool((text) => void process.stderr.write(text), interrupt.signal);
try {
  await performTask(
    folder,
    Number(process.env.SLURM_ARRAY_TASK_ID),
    localExecutor(pool, Number(workers)),
    interrupt.signal,
  );
} finally {
  await pool.close();
}
