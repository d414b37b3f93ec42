"""How a report is laid out: an opening that fills a laptop's screen, or the first sheet."""

# On paper, the opening figure takes the room that the text leaves on a sheet of A4 or Letter.
STYLE = """
body { max-width: 82rem; margin: 0 auto; padding: .8rem 1.2rem 2rem; }
h1 { font-size: 1.5rem; margin: 0; }
.lead, figcaption, footer, summary, .aside { color: var(--faint); }
.lead { margin: .1rem 0 .7rem; font-size: .9rem; }
.lead, p, li, td, th, figcaption, .finding { overflow-wrap: break-word; }
figcaption, footer, summary, .aside { font-size: .85rem; line-height: 1.35; }
footer { margin-top: 3rem; }
figure { margin: 1rem 0; break-inside: avoid; }
figure img { display: block; background: #fff; border-radius: 4px; margin-bottom: .3rem; }
.opening { display: grid; gap: 1.2rem; align-items: start;
           grid-template-columns: minmax(0, 1.5fr) minmax(0, 1fr) minmax(0, 1fr); }
.opening.clear { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
.opening figure { margin: 0; }
.opening h2 { font-size: 1.05rem; margin: 0 0 .4rem; }
.opening.clear #checks { margin-top: 1rem; }
.aside { margin: .4rem 0; }
.finding { border-left: 4px solid var(--good); background: var(--good-shade); margin: 0 0 .45rem;
           padding: .35rem .6rem; font-size: .88rem; line-height: 1.35; break-inside: avoid; }
.finding.caution { border-color: var(--caution); background: var(--caution-shade); }
.finding.minor { border-color: var(--rule); background: var(--shade); }
.finding strong { display: block; font-size: .95rem; }
.finding ul { margin: .2rem 0; padding-left: 1.1rem; }
main { max-width: 60rem; margin-top: 1rem; }
main > h2.part { font-size: 1.5rem; border: 0; margin: 2.5rem 0 -1rem; }
summary { cursor: pointer; margin: .3rem 0; }
details iframe { width: 100%; height: 26rem; border: 1px solid var(--rule); border-radius: 4px; }
details a { font-size: .85rem; }
main > ul { font-size: .88rem; }
.table { overflow-x: auto; }
.wide { font-size: .85rem; }
.wide th, .wide td { padding-inline: .4rem; }
td:not(.number) { overflow-wrap: anywhere; min-width: 5em; }
.number { text-align: right; }
tr.marked { font-weight: 600; background: var(--shade); }
@media screen and (max-width: 62rem) {
  .opening, .opening.clear { grid-template-columns: minmax(0, 1fr); }
}
@media print {
  body { padding: 0; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  details { display: none; }
  .opening { display: flex; flex-direction: column; align-items: stretch; gap: 0;
             min-height: 226mm; }
  .opening figure { display: flex; flex-direction: column; flex: 1 0 auto; max-height: 128mm; }
  .opening h2 { margin-top: .8rem; }
  .finding { font-size: .95rem; }
  figure img { max-height: 215mm; object-fit: contain; object-position: left; }
  .opening img { flex: 1 0 auto; height: 70mm; margin: 0 auto .3rem; object-position: center; }
  main > h2.part { break-before: page; margin-top: 0; }
  main > ul { font-size: .75rem; line-height: 1.3; }
  footer { margin-top: .5rem; break-before: avoid; }
  main > :is(p, pre):has(+ figure, + p + figure) { break-after: avoid; }
  .table { overflow: visible; font-size: .85rem; }
  th, td { padding: .15rem .4rem; }
  .wide { font-size: .68rem; }
  .wide th, .wide td { padding-inline: .25rem; }
}
"""
