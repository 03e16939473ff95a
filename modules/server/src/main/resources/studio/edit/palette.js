import { tilePicture } from "../level/picture.js";
import { useKeys } from "../ui/keys.js";
import { el } from "../ui/view.js";
import { capital } from "../ui/words.js";

/** A game's tiles to choose from. @param {{ game: Game, chosen: Tile, onChoose: (tile: Tile) => void }} props */
export function Palette({ game, chosen, onChoose }) {
  const { tiles } = game;
  /** @param {number} by */
  const turn = (by) => onChoose(tiles[(tiles.indexOf(chosen) + by + tiles.length) % tiles.length]);
  useKeys({
    ...Object.fromEntries(tiles.slice(0, 9).map((tile, i) => [i + 1, () => onChoose(tile)])),
    ",": () => turn(-1),
    ".": () => turn(1),
  });
  const swatches = tiles.map((tile, i) =>
    el(
      "button.swatch",
      {
        "aria-label": capital(tile.name),
        "aria-pressed": tile === chosen,
        onClick: () => onChoose(tile),
        // A click leaves the focus on the level, where Space paints and Enter ends a turn.
        onMouseDown: (event) => event.preventDefault(),
      },
      tilePicture(game, tile),
      i < 9 && el("kbd", i + 1),
    ),
  );
  return el("div.palette", { role: "group", "aria-label": "Tiles" }, swatches);
}
