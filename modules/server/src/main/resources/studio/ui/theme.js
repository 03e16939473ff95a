import { store } from "./store.js";

const KEY = "tilewright.theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const theme = store("light");

function apply() {
  const name = localStorage.getItem(KEY) ?? (system.matches ? "dark" : "light");
  document.documentElement.dataset.theme = name;
  theme.set(name);
}

system.addEventListener("change", apply);
apply();

export const useTheme = theme.use;

/** Switches between light and dark. Switching to the system's theme goes back to following it. */
export function toggleTheme() {
  const dark = theme.get() !== "dark";
  if (dark === system.matches) {
    localStorage.removeItem(KEY);
  } else {
    localStorage.setItem(KEY, dark ? "dark" : "light");
  }
  apply();
}
