/** The thread in which a search runs, since a scheme may hang or exit. */

import { serve } from "../execution/threads.js";
import type { Outcome, Search } from "./search.js";
import { search } from "./search.js";

serve<Search, Outcome>(search);
