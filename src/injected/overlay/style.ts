/** Important rules of a shadow root outrank the page's, so no site can restyle the host. */
export const STYLE = `
:host { all: initial !important; display: contents !important; }
.layer {
  all: initial; position: fixed; inset: 0; overflow: hidden; pointer-events: none; direction: ltr;
  font: 700 15px/26px system-ui, sans-serif;
}
.mark {
  --ink: 79 70 229;
  position: absolute; top: 0; left: 0; box-sizing: border-box; border-radius: 7px;
  border: 2px solid rgb(var(--ink)); background: rgb(var(--ink) / 0.1);
  box-shadow: 0 0 0 1.5px rgb(255 255 255 / 0.9), 0 2px 10px rgb(var(--ink) / 0.35);
}
.flash { box-shadow: 0 0 0 5px rgb(var(--ink) / 0.25); animation: fade 150ms 600ms forwards; }
.number { --ink: 194 65 12; background: rgb(var(--ink) / 0.07); }
.pointer { border-style: dashed; }
.number[data-number]::before {
  content: attr(data-number); position: absolute; top: -17px; left: -17px; min-width: 26px; border-radius: 13px;
  background: rgb(var(--ink)); color: white; text-align: center;
  box-shadow: 0 0 0 2px white, 0 2px 6px rgb(0 0 0 / 0.35);
}
.number[data-number].at-edge::before { top: 0; left: 0; }
@keyframes fade { to { opacity: 0; } }
@media (prefers-reduced-motion: reduce) { .flash { animation: none; } }
`;
