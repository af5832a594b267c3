import type { KindPresenter } from "../presenter.js";

export const finiteSource: KindPresenter<"finite-source"> = {
  summarize: () => ({ answer: "Use --json for this kind of model.", blocks: [] }),
  table: () => ({ columns: [], rows: [] }),
  figures: () => [],
};
