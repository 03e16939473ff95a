import { adoptLink, useSession, verify } from "./api/session.js";
import { Shell } from "./pages/shell.js";
import { SignIn } from "./pages/sign-in.js";
import { Toasts } from "./ui/toasts.js";
import { h } from "./ui/view.js";

function Studio() {
  const session = useSession();
  if (session.checking) {
    return null;
  }
  // The key drops all that was loaded when the token or the team changes.
  const page = session.caller ? h(Shell, { key: session.token + session.team }) : h(SignIn, {});
  return [page, h(Toasts, {})];
}

addEventListener("hashchange", () => adoptLink() && verify());
adoptLink();
verify();
preact.render(h(Studio, {}), document.getElementById("studio") ?? document.body);
