// What the WebJars' scripts define, besides `preact` and `uPlot`, which their own types declare. They are not loaded
// as modules, because the hooks would then need an import map, which the content security policy forbids.

declare const preactHooks: typeof import("preact/hooks");
declare function SwaggerUIBundle(options: object): void;

type Child = import("preact").JSX.Element | string | number | boolean | null | undefined | Child[];
type Attributes = import("preact").AllHTMLAttributes<HTMLInputElement> &
  import("preact").Attributes & { [data: `data-${string}`]: string };
