import { startBench } from "./bench.js";
import { enableComboboxes } from "./combobox.js";
import { enableKeys } from "./keys.js";
import { enableRows } from "./rows.js";
import { enableLiterals } from "./synset.js";

enableComboboxes();
enableRows();
enableLiterals();
enableKeys(startBench());

// A page that comes back from the browser's cache has given up its lock and its socket.
addEventListener("pageshow", (event) => event.persisted && location.reload());
document.body.dataset.ready = "true";
