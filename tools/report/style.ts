export const STYLE = /* css */ `
  :root { color-scheme: dark; font: 14px/1.5 system-ui, sans-serif; background: #14161c; color: #dfe3ec }
  body { max-width: 1120px; margin: 0 auto; padding: 28px 20px; overflow-wrap: anywhere }
  h1 { font-size: 22px; margin: 0 0 4px }
  h3 { font-size: 14px; margin: 22px 0 8px; color: #9aa4b8 }
  .failed { color: #ff6b7a } .passed { color: #5fd68b }
  .log { margin: 10px 0; border-radius: 8px; background: #1c2029 }
  .log > summary { padding: 10px 14px; cursor: pointer }
  .log > summary b { margin-right: 10px }
  .log > div { padding: 0 14px 14px }
  pre, ol, .tree { font: 13px/1.5 ui-monospace, monospace }
  pre { margin: 0 0 8px; padding: 10px 12px; border-radius: 6px; white-space: pre-wrap; background: #14161c }
  pre.error { background: #47161f; color: #ffd9de } pre.warnings { background: #3d3313; color: #ffeeb3 }
  button { font: inherit; padding: 3px 12px; border: 1px solid #3a4050; border-radius: 5px; background: #262b36 }

  figure { margin: 0 } figcaption { color: #9aa4b8 }
  img { display: block; width: 100%; border-radius: 4px; background: repeating-conic-gradient(#333 0 25%, #444 0 50%) 0 0 / 16px 16px }
  .pictures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px; margin-bottom: 12px }
  .timeline { display: grid; grid-template-columns: 3fr 2fr; gap: 6px 16px }
  .timeline canvas, .timeline input, .timeline p { grid-column: 1 / -1; box-sizing: border-box; width: 100%; margin: 0 }
  .timeline canvas { height: 36px; padding: 0 7px; border-radius: 4px; background: #14161c }
  .timeline output { margin: 0 12px; font-variant-numeric: tabular-nums }
  .timeline ol { margin: 0; padding: 0; list-style: none }
  .now { color: #f5b942 } .later { color: #6b7488 }
  .screen { position: relative; overflow: hidden }
  .finger { position: absolute; width: 18px; height: 18px; margin: -11px; border: 2px solid #fff; border-radius: 50%; box-shadow: 0 0 0 2px #000 }
  .tree details, .tree p { margin: 0 0 0 16px }
  .tree summary { margin-left: -14px; cursor: pointer }
  .tree span { color: #9aa4b8 }
  mark { padding: 0 3px; border-radius: 3px; background: #7a1f2c; color: #fff }`;
