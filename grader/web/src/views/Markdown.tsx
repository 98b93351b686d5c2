// An exercise's text. It is built from the parser's tokens, so no HTML in it takes effect.
import { lexer, type MarkedToken, type Token } from "marked";
import type { ComponentChildren, JSX } from "preact";

function nodes(tokens: Token[] = []): ComponentChildren {
  return (tokens as MarkedToken[]).map(node);
}

function node(token: MarkedToken): ComponentChildren {
  switch (token.type) {
    case "heading":
      return token.depth === 1 ? null : <h2>{nodes(token.tokens)}</h2>;
    case "paragraph":
      return <p>{nodes(token.tokens)}</p>;
    case "strong":
      return <strong>{nodes(token.tokens)}</strong>;
    case "em":
      return <em>{nodes(token.tokens)}</em>;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre tabindex={0}>{token.text}</pre>;
    case "list": {
      const List = token.ordered ? "ol" : "ul";
      return (
        <List>
          {token.items.map((item) => (
            <li>{nodes(item.tokens)}</li>
          ))}
        </List>
      );
    }
    case "table":
      return (
        <div class="scroll" tabindex={0} role="group" aria-label="Table">
          <table class="prose">
            <thead>
              <tr>
                {token.header.map((cell) =>
                  cell.text === "" ? <td /> : <th>{nodes(cell.tokens)}</th>,
                )}
              </tr>
            </thead>
            <tbody>
              {token.rows.map((row) => (
                <tr>
                  {row.map((cell) => (
                    <td>{nodes(cell.tokens)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      );
    default:
      if ("tokens" in token && token.tokens) return nodes(token.tokens);
      return "text" in token ? token.text : null;
  }
}

export function Markdown({ text, isBare }: { text: string; isBare?: boolean }): JSX.Element {
  return <article class={isBare ? "reading" : "card reading"}>{nodes(lexer(text))}</article>;
}
