/** @import { Gallery } from "./types.js" */
import { call } from "./api.js";
import { CauseCard } from "./cause.js";
import { Documents } from "./documents.js";
import { count, page } from "./dom.js";
import { acceptFiles } from "./drop.js";
import { listenToKeys } from "./keys.js";
import { arrangePage } from "./layout.js";
import { announceFailures, messages } from "./messages.js";
import { comparePanel } from "./panels/compare.js";
import { hazardsPanel } from "./panels/hazards.js";
import { kmapPanel } from "./panels/kmap.js";
import { tablePanel } from "./panels/table.js";
import { Tabs } from "./panels/tabs.js";
import { VerifyPanel } from "./panels/verify.js";
import { Player } from "./player.js";
import { showPorts } from "./ports.js";
import { Schematic } from "./schematic.js";
import { Session } from "./session.js";
import { Waves } from "./waves.js";

/** @param {Session} session */
function describe(session) {
  session.on("circuit", () => {
    const about = page.box("about");
    about.textContent = "";
    if (session.circuit) {
      const { gates, flipFlops, memoryBits, description } = session.circuit;
      const state = flipFlops > 0 ? `, ${count(flipFlops, "flip-flop")}` : "";
      const memory = memoryBits > 0 ? `, ${count(memoryBits, "bit")} of memory` : "";
      about.textContent = `${count(gates, "gate")}${state}${memory}. ${description}`;
    }
    about.title = about.textContent;
  });
  session.on("timeline", () =>
    page.box("run-notices").replaceChildren(...messages(session.timeline?.diagnostics ?? [])),
  );
}

async function main() {
  /** @type {Gallery} */
  const offers = await call("gallery");
  const session = new Session();
  const player = new Player(session);
  const schematic = new Schematic(session);
  const documents = new Documents(session, offers);
  new Waves(session, player);
  showPorts(session);
  describe(session);
  listenToKeys(documents, schematic, new CauseCard(session, player, schematic));

  const verify = new VerifyPanel(session, offers);
  const tabs = new Tabs(session, [
    tablePanel(session),
    kmapPanel(session),
    verify.panel,
    hazardsPanel(session),
    comparePanel(session),
  ]);
  documents.onOpen = (entry, table) => verify.suggest(entry, table);
  acceptFiles(offers.maxBytes, (content) => {
    if (!content.isTable) {
      return documents.openDropped(content);
    }
    verify.useTable(content.text);
    return tabs.select("verify");
  });
  await documents.start();
}

announceFailures();
arrangePage();
main();
