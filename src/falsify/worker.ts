/** The thread in which a search runs, since a scheme may hang or exit. */
import { serve } from "../execution/threads.js";
import { search } from "./search.js";

serve(search);
