// Makes the README's picture of the built page: node web/screenshot.js

import { join } from "node:path";
import { launch, ROOT, Visit } from "./tests/harness.js";

const browser = await launch();
await Visit.run(browser, { viewport: { width: 1100, height: 720 } }, async (visit, page) => {
  await page.mouse.move(...(await visit.centre("#picture .bend-point[data-edge]")));
  await page.screenshot({ path: join(ROOT, "docs/pictures/web.png") });
});
await browser.close();
