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
.flash { animation: flash 900ms ease-out forwards; }
.number { --ink: 194 65 12; background: rgb(var(--ink) / 0.07); }
.pointer { border-style: dashed; }
.number::before {
  content: attr(data-number); position: absolute; top: -17px; left: -17px; min-width: 26px; border-radius: 13px;
  background: rgb(var(--ink)); color: white; text-align: center;
  box-shadow: 0 0 0 2px white, 0 2px 6px rgb(0 0 0 / 0.35);
}
.number.at-edge::before { top: 0; left: 0; }
@keyframes flash {
  0% { box-shadow: 0 0 0 0 rgb(var(--ink) / 0.5); }
  55% { opacity: 1; box-shadow: 0 0 0 12px rgb(var(--ink) / 0); }
  100% { opacity: 0; box-shadow: 0 0 0 12px rgb(var(--ink) / 0); }
}
@media (prefers-reduced-motion: reduce) { .flash { animation: none; } }
`;
