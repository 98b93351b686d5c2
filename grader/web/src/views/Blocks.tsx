// The core's paragraphs and figures. All of it is shown as text.
import type { JSX } from "preact";
import type { Block, Figure } from "../core/protocol";
import { useReply } from "../core/use-reply";

// As a picture, nothing in it can run.
function Diagram({ dot }: { dot: string }): JSX.Element | null {
  const { value: svg } = useReply("graphviz", { dot, format: "svg" });
  return svg === undefined ? null : (
    <img
      class="diagram"
      alt="The table as a diagram"
      src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
    />
  );
}

function FigureView({ figure }: { figure: Figure }): JSX.Element {
  const { caption, hasHeader, rows, footer, dot } = figure;
  return (
    <figure>
      {caption && <figcaption>{caption}</figcaption>}
      <div class="beside">
        {rows.length > 0 && (
          <div class="scroll" tabindex={0} role="group" aria-label={caption || "Table"}>
            <table class="value">
              <tbody>
                {rows.map((row, index) => (
                  <tr>
                    {row.map(({ text, marked }, column) => {
                      const Cell =
                        text.trim() !== "" &&
                        ((hasHeader && index === 0) || (column === 0 && row.length > 1))
                          ? "th"
                          : "td";
                      return <Cell>{marked ? <mark>{text}</mark> : text}</Cell>;
                    })}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
        {dot && <Diagram dot={dot} />}
      </div>
      {footer && <p class="footer">{footer}</p>}
    </figure>
  );
}

export function Figures({ figures }: { figures: Figure[] }): JSX.Element {
  return (
    <div class="figures">
      {figures.map((figure) => (
        <FigureView figure={figure} />
      ))}
    </div>
  );
}

export function Blocks({ blocks }: { blocks: Block[] }): JSX.Element {
  const view = (block: Block): JSX.Element => {
    if (block.kind === "figures") return <Figures figures={block.figures} />;
    if (block.kind !== "listing") return <p class={block.kind}>{block.text}</p>;
    return (
      <>
        {block.caption && <p>{block.caption}</p>}
        <pre tabindex={0}>{block.text}</pre>
      </>
    );
  };
  return <>{blocks.map(view)}</>;
}
