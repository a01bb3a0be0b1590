import { enableComboboxes } from "./combobox.js";
import { all } from "./dom.js";
import { enableKeys } from "./keys.js";
import { Panel } from "./panel.js";
import { enableRows } from "./rows.js";
import { enableLiterals } from "./synset.js";

const [panel] = all(document, "[data-dictionary]");

enableComboboxes();
enableRows();
enableLiterals();
enableKeys(panel ? new Panel(panel) : null);

// A page that comes back from the browser's cache has given up its lock and its socket.
addEventListener("pageshow", (event) => event.persisted && location.reload());
document.body.dataset.ready = "true";
