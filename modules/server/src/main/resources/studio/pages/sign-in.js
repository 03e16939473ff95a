import { session, signIn, verify } from "../api/session.js";
import { button } from "../ui/button.js";
import { textField } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { notice } from "../ui/states.js";
import { el } from "../ui/view.js";

/** @param {string} pasted a token, or a link that holds one */
const tokenIn = (pasted) => new URLSearchParams(pasted.split("#")[1]).get("token") ?? pasted;

export function SignIn() {
  const { token, error } = session();
  return el(
    "main.sign-in",
    el(
      "div.panel",
      el("img", { src: "/studio/icon.svg", alt: "" }),
      el("h1", "Sign in to Tilewright"),
      el(
        "p.muted",
        "Open the link that ",
        el("code", "tilewright serve"),
        " printed, or one from an admin of your team.",
      ),
      error && notice("bad", error, token && el("p", button("Try again", verify, { look: "small" }))),
      form(
        { label: "Sign in", action: (values) => signIn(tokenIn(values.token ?? "")) },
        textField("Token or link", {
          name: "token",
          type: "password",
          required: true,
          autofocus: true,
          maxLength: 2000,
        }),
      ),
    ),
  );
}
