// Trunk's last step: turns the bindings that it has made into the site.
import { rmSync } from "node:fs";
import { join } from "node:path";

import { writeSite } from "./site.mjs";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("Trunk runs this. Use scripts/build.");
const bindings = join(site, "bindings");
await writeSite(site, bindings, process.env.TRUNK_PROFILE === "release");
rmSync(bindings, { recursive: true });
