/** A worker thread of the pool. */
import { perform } from "./tasks.js";
import { serve } from "./threads.js";

serve(perform);
